import type { AnyTheme, Role } from '../themes/Theme';
import { alikeRoles } from './alikeRoles';
import { NON_TEXT, type Choice, type Stroke } from './Canvas';
import { assertTheme } from '../validation/defineTheme';
import { everyPainting, type Painting } from './everyPainting';

/** Two colours that meet on screen. Colours are named as in classes: `blue-800`, `white`, `[#faf7f2]`. */
export interface AuditPair {
  paint: Painting['paint'];
  role: Role;
  /** What the component lies on: `page` (surfaces too), `inverted` or a role's tint. */
  ground: string;
  /** `rest`, or the variant: `hover`, `active`, `aria-pressed`… */
  state: string;
  /** `graphic` covers control boundaries, state marks and focus rings. */
  kind: 'text' | 'graphic';
  foreground: string;
  background: string;
  /** The lower of the ratios on Tailwind 4 and 3.4, to two decimals. */
  ratio: number;
  required: number;
  passes: boolean;
  /** Says which colour differs from the one that the theme asked for, if any does. */
  adjustment?: string;
  /** On a role's `fill` pair: says that another role looks like it. */
  warning?: string;
}

const moved = (what: string, choice: Choice | undefined): string[] =>
  choice?.wanted && choice.wanted !== choice.color ? [`${what} moved from ${choice.wanted} to ${choice.color}`] : [];

const stateOf = (utility: string): string => utility.slice(0, Math.max(0, utility.lastIndexOf(':'))) || 'rest';

function* pairsOf({ paint, role, ground, canvas, strokes }: Painting): Generator<AuditPair> {
  const measured = strokes.flatMap(([utility, choice]) =>
    (choice.parts ?? [choice]).map((part): Stroke => [utility, part]),
  );
  for (const [utility, choice] of measured) {
    const { color: foreground, over = [], required = NON_TEXT } = choice;
    const kind = required > NON_TEXT ? 'text' : 'graphic';

    for (const background of over) {
      const fills = strokes.filter(([other, { color }]) => other.endsWith('bg') && color === background);
      // The resting label also lies on the fill of each state that has no label of its own.
      const keepsLabel = ([other]: Stroke): boolean =>
        utility === 'text' && !strokes.some(([name]) => name === other.replace(/bg$/, 'text'));
      const fill = fills.find(([other]) => stateOf(other) === stateOf(utility)) ?? fills.find(keepsLabel);
      const changes = [...moved('fill', fill?.[1]), ...moved(kind === 'text' ? 'label' : 'colour', choice)];
      const ratio = canvas.ratio(foreground, background);
      yield {
        ...{ paint, role, ground, state: stateOf(fill?.[0] ?? utility), kind, foreground, background },
        ratio: Math.round(ratio * 100) / 100,
        required,
        passes: ratio >= required,
        ...(changes.length && { adjustment: changes.join('; ') }),
      };
    }
  }
}

/** Every colour pair that a theme's paints can show. A pair that repeats on another ground is listed once. */
export function auditTheme(theme: AnyTheme): AuditPair[] {
  assertTheme(theme);
  const pairs = new Map<string, AuditPair>();
  for (const painting of everyPainting(theme)) {
    for (const pair of pairsOf(painting)) {
      const key = [pair.paint, pair.role, pair.state, pair.foreground, pair.background].join();
      if (!pairs.has(key)) pairs.set(key, pair);
    }
  }
  const warnings = alikeRoles(theme);
  return [...pairs.values()].map((pair) =>
    pair.paint === 'fill' && warnings.has(pair.role) ? { ...pair, warning: warnings.get(pair.role)! } : pair,
  );
}
