// The classes that layout props take. Components import only the types, so none of this reaches the browser.

/** Every prefix with every value: `combine(['px', 'py'], [1, 2])` gives `px-1`, `px-2`, `py-1` and `py-2`. */
function combine<const Prefix extends string, const Value extends string | number>(
  prefixes: readonly Prefix[],
  values: readonly Value[],
): `${Prefix}-${Value}`[] {
  return prefixes.flatMap((prefix) => values.map((value) => `${prefix}-${value}` as const));
}

const BREAKPOINTS = ['sm', 'md', 'lg', 'xl', '2xl'] as const;
const SPACES = [0, 'px', 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 20, 24, 28, 32] as const;
const LENGTHS = [...SPACES, 36, 40, 44, 48, 52, 56, 60, 64, 72, 80, 96, 'full', 'min', 'max', 'fit'] as const;
const FRACTIONS = ['1/2', '1/3', '2/3', '1/4', '3/4', '1/5', '2/5', '3/5', '4/5', '1/6', '5/6'] as const;
const WIDTHS = ['xs', 'sm', 'md', 'lg', 'xl', '2xl', '3xl', '4xl', '5xl', '6xl', '7xl', 'prose', 'none'] as const;
const TRACKS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const;
const EDGES = ['start', 'center', 'end', 'stretch'] as const;

const align = combine(['items'], [...EDGES, 'baseline']);
const self = combine(['self'], [...EDGES, 'baseline', 'auto']);

/** Each is a class on both Tailwind 3.4 and 4. */
export const LAYOUT_CLASSES = {
  layout: {
    display: ['block', 'inline-block', 'inline', 'flex', 'inline-flex', 'grid', 'inline-grid', 'contents', 'hidden'],
    position: ['static', 'relative', 'absolute', 'fixed', 'sticky'],
    inset: combine(['inset', 'inset-x', 'inset-y', 'top', 'bottom', 'start', 'end'], [0, 2, 4, 6, 8, 'auto']),
    zIndex: combine(['z'], [0, 10, 20, 30, 40, 50, 'auto']),
    overflow: combine(['overflow', 'overflow-x', 'overflow-y'], ['auto', 'hidden', 'clip', 'visible', 'scroll']),
  },
  flex: {
    direction: combine(['flex'], ['row', 'row-reverse', 'col', 'col-reverse']),
    wrap: combine(['flex'], ['wrap', 'wrap-reverse', 'nowrap']),
    align,
    justify: combine(['justify'], [...EDGES, 'between', 'around', 'evenly']),
    self,
    grow: ['grow', 'grow-0', ...combine(['flex'], [1, 'auto', 'initial', 'none'])],
    shrink: ['shrink', 'shrink-0'],
    basis: combine(['basis'], [0, 32, 40, 48, 56, 64, 72, 80, 96, 'auto', 'full', ...FRACTIONS]),
    order: combine(['order'], [1, 2, 3, 4, 5, 6, 'first', 'last', 'none']),
  },
  grid: {
    columns: combine(['grid-cols'], [...TRACKS, 'none', 'subgrid']),
    rows: combine(['grid-rows'], [...TRACKS, 'none', 'subgrid']),
    flow: combine(['grid-flow'], ['row', 'col', 'dense', 'row-dense', 'col-dense']),
    align,
    justify: combine(['justify-items'], EDGES),
    self,
    columnSpan: combine(['col-span'], [...TRACKS, 'full']),
    columnStart: combine(['col-start'], [...TRACKS, 'auto']),
    rowSpan: combine(['row-span'], [...TRACKS, 'full']),
  },
  dimensions: {
    width: combine(['w'], [...LENGTHS, ...FRACTIONS, 'auto', 'screen']),
    minWidth: combine(['min-w'], LENGTHS),
    maxWidth: combine(['max-w'], [...LENGTHS, ...WIDTHS]),
    height: combine(['h'], [...LENGTHS, ...FRACTIONS, 'auto', 'screen', 'dvh']),
    minHeight: combine(['min-h'], [...LENGTHS, 'screen', 'dvh']),
    maxHeight: combine(['max-h'], [...LENGTHS, 'screen', 'dvh', 'none']),
  },
  spacing: {
    padding: combine(['p', 'px', 'py', 'pt', 'pb', 'ps', 'pe', 'pl', 'pr'], SPACES),
    margin: combine(['m', 'mx', 'my', 'mt', 'mb', 'ms', 'me', 'ml', 'mr'], [...SPACES, 'auto']),
    gap: combine(['gap', 'gap-x', 'gap-y'], SPACES),
  },
  border: {
    width: [
      'border',
      ...combine(['border'], [0, 2, 4, 8, 'x', 'y', 't', 'b', 's', 'e']),
      ...combine(['border-x', 'border-y', 'border-t', 'border-b', 'border-s', 'border-e'], [0, 2, 4]),
    ],
    radius: ['rounded', ...combine(['rounded'], ['none', 'sm', 'md', 'lg', 'xl', '2xl', '3xl', 'full'])],
    style: combine(['border'], ['solid', 'dashed', 'dotted', 'double', 'none']),
  },
} as const;

type Responsive<Class extends string> = Class | `${(typeof BREAKPOINTS)[number]}:${Class}`;

type OneOrMore<Class> = Class | false | undefined | readonly (Class | false | undefined)[];

type Groups = typeof LAYOUT_CLASSES;

/** The keys of one layout prop. Each takes a class, or a list, with or without a breakpoint. */
export type LayoutGroup<Name extends keyof Groups> = {
  [Key in keyof Groups[Name]]?: Groups[Name][Key] extends readonly (infer Class extends string)[]
    ? OneOrMore<Responsive<Class>>
    : never;
};

/** Every value that the layout props take, for a style sheet that cannot scan the app's source. */
export function everyLayoutClass(): string[] {
  const classes = Object.values(LAYOUT_CLASSES).flatMap((group) => Object.values<readonly string[]>(group).flat());
  return [...new Set(classes)].flatMap((name) => [name, ...BREAKPOINTS.map((breakpoint) => `${breakpoint}:${name}`)]);
}
