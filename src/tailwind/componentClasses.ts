// `btn`, `badge` and `card`, from the recipes that the React components use.
import { badge } from '../components/display/Badge.recipe';
import { button } from '../components/actions/Button.recipe';
import { card } from '../components/layout/Card.recipe';
import { lookOf } from '../paints/lookOf';
import { themeOverride } from '../styling/themeOverride';
import { roleInClass } from '../validation/roles';
import { overrideClasses } from '../styling/merge';
import type { Recipe } from '../styling/recipe';
import type { AnyTheme, ComponentOverride } from '../themes/Theme';
import { apply, isTailwind3, type Css, type PluginApi } from './PluginApi';

const COMPONENTS = [
  { prefix: 'btn', name: 'Button', style: button },
  { prefix: 'badge', name: 'Badge', style: badge },
  { prefix: 'card', name: 'Card', style: card },
] as unknown as { prefix: string; name: string; style: Recipe }[];

type Choice = Partial<Record<'role' | 'variant' | 'size', string>>;

/**
 * Splits a recipe into what never changes, what its size decides, and what its role and variant decide.
 * No two rules that can match one element set the same property, so their order does not matter.
 */
function rulesFor({ prefix, name, style }: (typeof COMPONENTS)[number], theme: AnyTheme): Record<string, Css> {
  const override = (theme.components as Record<string, ComponentOverride> | undefined)?.[name];
  const defaults = { ...style.config.defaults, ...override?.defaultProps } as Choice;
  const valuesOf = (axis: 'variant' | 'size'): string[] => Object.keys(style.config.variants?.[axis] ?? {});
  const values = {
    role: defaults.role ? [...lookOf(theme).roles] : [],
    variant: valuesOf('variant'),
    size: valuesOf('size'),
  };

  const classesOf = (choice: Choice): string[] =>
    overrideClasses(
      style(theme, { ...defaults, ...choice }),
      override &&
        overrideClasses(themeOverride(override, { ...defaults, ...choice }), override.classNames?.[name.toLowerCase()]),
    ).split(' ');
  const modifier = (value: string): string => `.${prefix}-${roleInClass(value)}`;
  const isDefault = (axis: keyof Choice): string =>
    `:not(${values[axis]
      .filter((value) => value !== defaults[axis])
      .map(modifier)
      .join(', ')})`;

  const colorChoices = values.role.flatMap((role) => values.variant.map((variant) => ({ role, variant })));
  const sizeChoices = values.size.map((size) => ({ size }));
  const varying = (choices: Choice[]): Set<string> => {
    const lists = choices.map(classesOf);
    return new Set(lists.flat().filter((each) => !lists.every((list) => list.includes(each))));
  };
  const [byColor, bySize] = [varying(colorChoices), varying(sizeChoices)];
  const applyOnly = (wanted: Set<string>, choice: Choice): Css =>
    apply(
      classesOf(choice)
        .filter((each) => wanted.has(each))
        .join(' '),
    );

  const rules: Record<string, Css> = {
    [`.${prefix}`]: apply(
      classesOf({})
        .filter((each) => !byColor.has(each) && !bySize.has(each))
        .join(' '),
    ),
  };
  // A default hangs on the base class and any other value on its own, so that unused values add no CSS.
  function add(axis: keyof Choice, value: string, condition: string, css: Css): void {
    const [owner, matches] =
      value === defaults[axis] ? [`.${prefix}`, isDefault(axis)] : [modifier(value), `.${prefix}`];
    (rules[owner] ??= {})[`&:where(${matches}${condition})`] = css;
  }

  for (const choice of sizeChoices) add('size', choice.size, '', applyOnly(bySize, choice));
  for (const choice of colorChoices) {
    const condition = choice.variant === defaults.variant ? isDefault('variant') : modifier(choice.variant);
    add('role', choice.role, condition, applyOnly(byColor, choice));
  }
  return rules;
}

const allRules = (theme: AnyTheme): [string, Css][] =>
  COMPONENTS.flatMap((each) => Object.entries(rulesFor(each, theme)));

export function addComponentClasses(api: PluginApi, theme: AnyTheme): void {
  // Tailwind 4 sorts a plugin's components among the utilities; a nested layer puts them below every one.
  const layered = allRules(theme).map(([selector, css]) => [
    selector,
    isTailwind3(api) ? css : { '@layer components': css },
  ]);
  api.addComponents(Object.fromEntries(layered) as Record<string, Css>);
}
