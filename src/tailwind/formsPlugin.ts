// @tailwindcss/forms styles every input by its tag, ours among them. These rules take that back.
import type { AppColors } from './appChecks';
import { addGlobal, isTailwind3, ONE_TAG, type Css, type PluginApi } from './PluginApi';

const CONTROL = `:where(:is(input, select, textarea)[data-slot])${ONE_TAG.repeat(2)}`;
const NO_SHADOW = '0 0 #0000';

/** A plugin has no name, so this looks for one of its class names in its code. */
function isFormsPlugin(plugin: unknown): boolean {
  const given = Object(plugin) as { (): object; __isOptionsFunction?: true };
  const { handler = given } = (given.__isOptionsFunction ? given() : given) as { handler?: unknown };
  return String(handler).includes('.form-checkbox');
}

/** 3.4 has no cascade layers, so that plugin's `:focus` and `:checked` rules beat a class. These repeat ours above them. */
function repeatColors(api: PluginApi, classes: readonly string[], colors: AppColors): void {
  const segment = '&[data-slot=segment-input]:checked:checked';
  const rules: Record<string, (color: string) => Css> = {
    bg: (color) => ({ [segment]: { 'background-color': color } }),
    border: (color) => ({ [`&:where(:focus:not(:checked))${CONTROL}, ${segment}`]: { 'border-color': color } }),
    outline: (color) => ({ [`&:where(:focus-visible)${CONTROL}`]: { 'outline-color': color } }),
  };
  for (const [utility, rule] of Object.entries(rules)) {
    const names = classes
      .filter((name) => name.startsWith(`${utility}-`) && !name.includes('['))
      .map((name) => name.slice(utility.length + 1));
    const values = Object.fromEntries(names.map((name) => [name, colors(name)]).filter(([, color]) => color));
    // With the type `color`, an arbitrary colour would match two utilities, and Tailwind would build neither.
    api.matchUtilities({ [utility]: rule }, { values, type: 'lookup' });
  }
}

export function undoFormsPlugin(api: PluginApi, classes: readonly string[], colors: AppColors): void {
  if (!api.config().plugins?.some(isFormsPlugin)) return;
  addGlobal(api, {
    [CONTROL]: { padding: '0', 'font-size': 'inherit', 'line-height': 'inherit', background: 'none' },
    [`${CONTROL}:focus`]: { '--tw-ring-shadow': NO_SHADOW, '--tw-ring-offset-shadow': NO_SHADOW },
    [`${CONTROL}:is(:checked, :indeterminate)`]: { 'background-image': 'none', appearance: 'none' },
  });
  if (isTailwind3(api)) repeatColors(api, classes, colors);
}
