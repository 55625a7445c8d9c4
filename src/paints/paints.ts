// Every export here is a paint: the safelist and the audit walk this module.
import { NON_TEXT, type Canvas, type Choice } from './Canvas';
import {
  besideSolid,
  boundaryColor,
  dividerColor,
  fillStrokes,
  hoverFill,
  markColor,
  mutedColor,
  restFill,
  ringColor,
  selectedFill,
  surfaceColor,
  textColor,
  trackColor,
} from './choices';
import { definePaint, type Paint, type Stroke } from './definePaint';
import { selectedIntensity } from '../validation/roles';

function groundStrokes(
  ground: Canvas,
  fill: Choice = { color: ground.fills[0]! },
  edge = dividerColor(ground),
): Stroke[] {
  return [
    ['bg', fill],
    ['text', textColor(ground, 'neutral')],
    ['border', edge],
    ['scheme', { color: ground.isDark ? 'dark' : 'light' }],
  ];
}

function ghostStrokes(canvas: Canvas, role: string): Stroke[] {
  const rest = restFill(canvas, role);
  return [
    ['text', textColor(canvas, role)],
    // On a ground of its own tint, the resting fill would not show.
    ...fillStrokes('hover:', rest.fill.color === canvas.fills[0] ? hoverFill(canvas, role) : rest),
    ...['active:', 'aria-pressed:'].flatMap((state) => fillStrokes(state, selectedFill(canvas, role))),
  ];
}

/** A tinted control: `defaultIntensity`, `hoverIntensity` under the pointer, `selectedIntensity` pressed or selected. */
export const soft: Paint = definePaint((canvas, role) => [
  ...fillStrokes('', restFill(canvas, role)),
  ...fillStrokes('hover:', hoverFill(canvas, role)),
  ...['active:', 'aria-pressed:', 'aria-selected:'].flatMap((state) => fillStrokes(state, selectedFill(canvas, role))),
]);

/** A strong control: `selectedIntensity`, and a neighbouring step under the pointer. Its label never changes. */
export const solid: Paint = definePaint((canvas, role) => {
  const rest = selectedFill(canvas, role);
  const beside = besideSolid(canvas, role, rest);
  return [
    ['bg', rest.fill],
    ['text', { ...rest.label, over: [rest.fill.color, beside] }],
    ['hover:bg', { color: beside }],
    ['active:bg', rest.fill],
  ];
});

/** A control with a border colour that reaches 3:1, and a fill only under the pointer. Add `border` for the width. */
export const outline: Paint = definePaint((canvas, role) => [
  ['border', boundaryColor(canvas, role)],
  ...ghostStrokes(canvas, role),
]);

/** A control that is only text until the pointer is over it. */
export const ghost: Paint = definePaint(ghostStrokes);

/** `soft` at rest, for things that are not interactive. */
export const tint: Paint = definePaint((canvas, role) => fillStrokes('', restFill(canvas, role)), { ground: 'role' });

/** `solid` at rest, for things that are not interactive. */
export const fill: Paint = definePaint((canvas, role) => fillStrokes('', selectedFill(canvas, role)));

/** Text in a role's colour; body text without a role. */
export const text: Paint = definePaint((canvas, role) => [['text', textColor(canvas, role)]], {
  defaultRole: 'neutral',
});

/** Secondary text, still at the full required ratio. */
export const mutedText: Paint = definePaint((canvas) => [['text', mutedColor(canvas)]]);

/** The one keyboard focus ring, in the action colour whatever the role. */
export const focusRing: Paint = definePaint((canvas) => [['outline', ringColor(canvas)]], {
  // Tailwind 3.4 needs the style spelt out, and its `outline` class would be merged away as a width.
  literal: 'outline-offset-2 focus-visible:outline-2 focus-visible:[outline-style:solid]',
});

/** The page: background, text, border colour and `color-scheme`. */
export const page: Paint = definePaint((canvas) => groundStrokes(canvas.on('page')), { ground: 'page' });

/** A card or popup that lies on the page. In the dark its border is stronger than a divider, since no shadow shows. */
export const surface: Paint = definePaint(
  (canvas) => groundStrokes(canvas.on('page'), surfaceColor(canvas), trackColor(canvas.on('page'))),
  {
    ground: 'page',
  },
);

/** A dark area in a light theme, and a light one in a dark theme. */
export const inverted: Paint = definePaint((canvas) => groundStrokes(canvas.on('inverted')), { ground: 'inverted' });

/** A role's colour as the background of a large area, quieter than `tint`, with its text. */
export const wash: Paint = definePaint(
  (canvas, role) => {
    const ground = canvas.on(role);
    return [
      ['bg', { color: ground.fills[0]! }],
      ['text', ground.pick(ground.shade(role), ground.isDark ? 200 : 800, ground.fills, ground.textRatio)],
    ];
  },
  { ground: 'role' },
);

/** A faint fill, such as a table's header. Whatever is readable around it is readable on it. */
export const subtle: Paint = definePaint((canvas) => [['bg', { color: canvas.fills.at(-1)! }]]);

/** `subtle` under the pointer only, for rows. */
export const subtleHover: Paint = definePaint((canvas) => [['hover:bg', { color: canvas.fills.at(-1)! }]]);

/** The border colour of a line that only decorates. */
export const divider: Paint = definePaint((canvas) => [['border', dividerColor(canvas)]]);

/** A border colour that reaches 3:1, for the edge of a control. */
export const boundary: Paint = definePaint((canvas, role) => [['border', boundaryColor(canvas, role)]], {
  defaultRole: 'neutral',
});

/** A text field: its fill, text and placeholder, and a 3:1 border in the role's colour (`danger` when invalid). */
export const field: Paint = definePaint(
  (canvas, role) => {
    const inside = canvas.on('page');
    return [
      ['bg', surfaceColor(canvas)],
      ['text', textColor(inside, 'neutral')],
      ['placeholder:text', mutedColor(inside)],
      ['border', boundaryColor(canvas, role)],
      ['scheme', { color: inside.isDark ? 'dark' : 'light' }],
    ];
  },
  { defaultRole: 'neutral', ground: 'page' },
);

/** The unfilled part of a slider or progress bar, or a placeholder block. */
export const track: Paint = definePaint((canvas) => [['bg', trackColor(canvas)]]);

/**
 * Sets `currentColor` to a colour that reaches 3:1 on the ground and on `track`. It is for graphics, not words:
 * use it through `bg-current` or `checked:bg-current`, which need no class for each role and state.
 */
export const mark: Paint = definePaint((canvas, role) => [['text', markColor(canvas, role)]]);

/** Sets `currentColor` for the tick or thumb that lies on a `mark`. */
export const onMark: Paint = definePaint((canvas, role) => {
  const over = [markColor(canvas, role).color];
  const plain = canvas.isDark ? 'black' : 'white';
  const passes = canvas.passes(plain, over[0]!, NON_TEXT);
  return [
    [
      'text',
      passes ? { color: plain, over, required: NON_TEXT } : canvas.pick(canvas.shade(role), 950, over, NON_TEXT),
    ],
  ];
});

/** A menu or list item. The highlight is its focus indicator, so it reaches 3:1 on the popup. */
export const item: Paint = definePaint(
  (canvas, role) => {
    const popup = canvas.on('page');
    const accent = role === 'neutral' ? 'action' : role;
    const over = [surfaceColor(canvas).color];
    const highlight = popup.labelled(popup.shade(accent), selectedIntensity(popup.theme, accent), (color) =>
      popup.passes(color, over[0]!, NON_TEXT),
    );
    return [
      ['text', textColor(popup, role)],
      ...fillStrokes('data-[highlighted]:', { ...highlight, fill: { ...highlight.fill, over, required: NON_TEXT } }),
    ];
  },
  { defaultRole: 'neutral' },
);
