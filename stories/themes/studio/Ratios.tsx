import { useMemo, type ReactElement } from 'react';
import {
  auditTheme,
  paint,
  Table,
  Text,
  themeRoles,
  type AnyTheme,
  type AuditPair,
  type Role,
  type TableColumn,
} from 'rolewind';

const SHOWN = { tint: 'Soft', fill: 'Solid', text: 'Text' } as const;

/** The audit of a theme: a summary, and the lowest ratio of each role's three main paints. */
export function Ratios({ theme }: { theme: AnyTheme }): ReactElement {
  const pairs = useMemo(() => auditTheme(theme), [theme]);
  const lowest = (isCounted: (pair: AuditPair) => boolean): string =>
    `${Math.min(...pairs.filter(isCounted).map(({ ratio }) => ratio)).toFixed(2)}:1`;
  const moved = pairs.filter((pair) => pair.paint === 'fill' && pair.adjustment?.startsWith('fill'));

  const columns: TableColumn<{ id: Role }>[] = [
    { key: 'id', header: 'Role' },
    ...(Object.keys(SHOWN) as (keyof typeof SHOWN)[]).map((name) => ({
      key: name,
      header: SHOWN[name],
      cell: ({ id }: { id: Role }) => (
        <span className={`rounded px-1.5 py-0.5 tabular-nums ${paint[name](theme, id)}`}>
          {lowest((pair) => pair.paint === name && pair.role === id && pair.ground === 'page')}
        </span>
      ),
    })),
  ];

  return (
    <div className="grid grid-cols-1 gap-2">
      <Table size="sm" caption="Contrast ratios" columns={columns} rows={themeRoles(theme).map((id) => ({ id }))} />
      <Text size="sm" variant="muted">
        {pairs.filter((pair) => pair.passes).length} of {pairs.length} pairs pass {theme.contrast}. The lowest are{' '}
        {lowest(({ kind }) => kind === 'text')} for text and {lowest(({ kind }) => kind === 'graphic')} for boundaries.
        {moved.length > 0 &&
          ` To carry a label, the solid fill moved for: ${moved.map(({ role }) => role).join(', ')}.`}
      </Text>
    </div>
  );
}
