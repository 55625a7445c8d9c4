import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import {
  auditTheme,
  Button,
  cn,
  createThemes,
  darkTheme,
  lightTheme,
  paint,
  sunsetTheme,
  terminalTheme,
  themeColor,
  ThemeProvider,
  themeRoles,
  useTheme,
} from 'rolewind';
import type { AnyTheme, AuditPair, Role } from 'rolewind';
import { SalesScreen } from './SalesScreen';

const meta: Meta = { title: 'Themes/Overview', tags: ['!autodocs'] };
export default meta;

const STATES = [
  { state: 'rest', label: 'Default', fill: 'default', text: 'onDefault' },
  { state: 'hover', label: 'Hover', fill: 'hover', text: 'onHover' },
  { state: 'active', label: 'Selected', fill: 'selected', text: 'onSelected' },
] as const;

function RoleRow({ role, pairs }: { role: Role; pairs: AuditPair[] }): ReactElement {
  const theme = useTheme();
  const shown = { theme: { ...theme } };
  return (
    <tr>
      <th scope="row" className={cn('pe-3 text-start font-medium', paint.text(theme, role))}>
        {role}
      </th>
      {STATES.map(({ state, fill, text }) => {
        const pair = pairs.find((each) => each.paint === 'soft' && each.role === role && each.state === state)!;
        const style = { background: themeColor(role, fill)(shown), color: themeColor(role, text)(shown) };
        return (
          <td key={state} className="rounded-md px-3 py-2" style={style} title={pair.adjustment}>
            <span className="block font-semibold tabular-nums">{pair.ratio.toFixed(2)}:1</span>
            <span className="text-xs">
              {pair.foreground} on {pair.background}
            </span>
          </td>
        );
      })}
    </tr>
  );
}

/** The toolbar's theme. Choose "all, side by side" to compare them. */
export const RolesAndRatios: StoryObj = {
  render: function Render() {
    const theme = useTheme();
    const pairs = auditTheme(theme);
    const lowest = (kind: AuditPair['kind']): string =>
      Math.min(...pairs.filter((pair) => pair.kind === kind).map((pair) => pair.ratio)).toFixed(2);

    return (
      <div className="max-w-3xl text-sm">
        <h1 className="text-xl font-semibold">{theme.name}</h1>
        <p className={cn('mt-1 mb-3', paint.mutedText(theme))}>
          {pairs.filter((pair) => pair.passes).length} of {pairs.length} colour pairs pass WCAG {theme.contrast ?? 'AA'}
          . The lowest ratios are {lowest('text')}:1 for text and {lowest('graphic')}:1 for boundaries and rings.
        </p>
        <div className="overflow-x-auto" tabIndex={0}>
          <table className="w-full border-separate border-spacing-1">
            <thead>
              <tr>
                {['Role', ...STATES.map(({ label }) => label)].map((label) => (
                  <th key={label} scope="col" className="text-start font-medium">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {themeRoles(theme).map((role) => (
                <RoleRow key={role} role={role} pairs={pairs} />
              ))}
            </tbody>
          </table>
        </div>
      </div>
    );
  },
};

/** Each part follows its nearest provider. */
export const Nested: StoryObj = {
  tags: ['own-theme'],
  render: () => (
    <ThemeProvider theme={darkTheme} paintPage className="space-y-4 rounded-xl border p-4">
      <Button role="action" title="Outer dark" />
      <ThemeProvider theme={lightTheme} paintPage className="space-y-4 rounded-lg p-4">
        <Button role="action" title="Light" />
        <ThemeProvider theme={darkTheme} paintPage className="rounded-md p-4">
          <Button role="action" title="Inner dark" />
        </ThemeProvider>
      </ThemeProvider>
    </ThemeProvider>
  ),
};

const sideBySide = (themes: AnyTheme[]): StoryObj => ({
  render: () => (
    <div id="screens" className="grid grid-cols-1 lg:grid-cols-3">
      {themes.map((theme) => (
        <ThemeProvider key={theme.name} theme={theme} paintPage className="p-4 sm:p-6">
          <SalesScreen />
        </ThemeProvider>
      ))}
    </div>
  ),
});

/** The README's first picture. */
export const ThreeThemes: StoryObj = { tags: ['own-theme'], ...sideBySide([lightTheme, sunsetTheme, terminalTheme]) };

const red = createThemes({ name: 'red', action: '#e4002b', runtime: true });

/** The README's second picture. */
export const OneColour: StoryObj = { tags: ['own-theme'], ...sideBySide([darkTheme, red.light, red.dark]) };
