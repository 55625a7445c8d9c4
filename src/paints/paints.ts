// Every export here is a paint: the safelist and the audit walk this module.
import { selectedIntensity } from '../validation/roles';
import { NON_TEXT, type Stroke } from './Canvas';
import {
  dividerColor,
  fillStrokes,
  hoverFill,
  mutedColor,
  placeholderColor,
  restFill,
  ringColor,
  selectedFill,
  surfaceColor,
  textColor,
  trackColor,
} from './choices';
import { definePaint, type Paint } from './definePaint';
import { boundaryColor, stepEdge } from './edges';
import { faintTint } from './faintTint';
import { FAINT_TEXT, onGround, OPPOSITE, suitsFaintFills, TEXT_COLOR, TEXT_RING, VEIL } from './fallbacks';
import {
  chosenEdge,
  ghostStrokes,
  groundStrokes,
  hairlineStroke,
  markOnGround,
  pressedStrokes,
  solidStrokes,
  subtleFill,
  washStrokes,
} from './strokes';
import {
  HAS_FILL,
  IS_CARD,
  IS_FIELD,
  IS_PAGE,
  IS_POPUP,
  IS_SUBTLE,
  IS_SURFACE,
  MAY_BE_SUBTLE,
  MAY_FILL,
} from './variants';

/** For a person who asks for more contrast, a hairline takes the colour of its label. */
const FIRM_ON_REQUEST = 'contrast-more:border-current';

/** A tinted control: `defaultIntensity`, `hoverIntensity` under the pointer, `selectedIntensity` pressed or selected. */
export const soft: Paint = definePaint(
  (canvas, role) => [
    ...fillStrokes('', restFill(canvas, role)),
    ...fillStrokes('hover:', hoverFill(canvas, role)),
    ...pressedStrokes(canvas, role),
    ...fillStrokes('aria-selected:', selectedFill(canvas, role)),
  ],
  { literal: HAS_FILL },
);

/** A strong control: `selectedIntensity`, one step on under the pointer, and two when pressed. Its label never changes. */
export const solid: Paint = definePaint(solidStrokes, { literal: HAS_FILL });

/** `solid` for the current one among several. A fill too pale to show that gets an edge at 3:1: add `border`. */
export const chosen: Paint = definePaint(
  (canvas, role) => {
    const rest = selectedFill(canvas, role);
    return [
      ...fillStrokes('', rest),
      // It keeps its fill under the pointer, since another might not show.
      ...['hover:bg', 'active:bg'].map((utility): Stroke => [utility, rest.fill]),
      ['border', chosenEdge(canvas, role)],
    ];
  },
  { literal: HAS_FILL },
);

/** A pale fill for the current place in a list. It is too faint to show that by itself: add `rw-current` for a bar. */
export const current: Paint = definePaint(
  (canvas, role) => {
    const shade = canvas.shade(role);
    const pale = canvas.labelled(shade, 100);
    const label = canvas.pick(shade, 800, [pale.fill.color], canvas.textRatio);
    return fillStrokes('', canvas.colors.isDark ? restFill(canvas, role) : { ...pale, label });
  },
  { literal: HAS_FILL },
);

/** A control with a `hairline`, and a fill only under the pointer. Add `border` for the width. */
export const outline: Paint = definePaint(
  (canvas, role) => [hairlineStroke(canvas, role), ...ghostStrokes(canvas, role)],
  { literal: `${MAY_FILL} ${FIRM_ON_REQUEST}` },
);

/** A control that is only text until the pointer is over it. */
export const ghost: Paint = definePaint(ghostStrokes, { literal: MAY_FILL });

/** `soft` at rest, for things that are not interactive. */
export const tint: Paint = definePaint((canvas, role) => fillStrokes('', restFill(canvas, role)), { ground: 'role' });

/** `solid` at rest, for things that are not interactive. */
export const fill: Paint = definePaint((canvas, role) => fillStrokes('', selectedFill(canvas, role)), {
  literal: HAS_FILL,
});

/** Text in a role's colour; body text without a role. */
export const text: Paint = definePaint((canvas, role) => [['text', onGround(canvas, textColor(canvas, role))]], {
  defaultRole: 'neutral',
});

/** Secondary text, still at the full required ratio. */
export const mutedText: Paint = definePaint((canvas) => [['text', onGround(canvas, mutedColor(canvas))]]);

/** The one keyboard focus ring, in the action colour whatever the role. */
export const focusRing: Paint = definePaint((canvas) => [['outline', onGround(canvas, ringColor(canvas), TEXT_RING)]], {
  // Tailwind 3.4 needs the style spelt out, and its `outline` class would be merged away as a width.
  literal: 'outline-offset-2 focus-visible:outline-2 focus-visible:[outline-style:solid]',
});

/** The page: background, text, border colour and `color-scheme`. */
export const page: Paint = definePaint((canvas) => groundStrokes(canvas.on('page')), {
  ground: 'page',
  literal: `${IS_SURFACE} ${IS_PAGE}`,
});

/** A card that lies on the page. */
export const surface: Paint = definePaint((canvas) => groundStrokes(canvas.on('page'), surfaceColor(canvas)), {
  ground: 'page',
  literal: `${IS_SURFACE} ${IS_CARD}`,
});

/** A surface that floats. No shadow shows in the dark, so there its border is stronger and its fill may be lighter. */
export const popup: Paint = definePaint(
  (canvas) => {
    const { isDark, popup: color, offSurface } = canvas.colors;
    const edge = isDark && offSurface(1.4);
    return groundStrokes(canvas.on('page'), { color }, edge ? { color: edge } : undefined);
  },
  { ground: 'page', literal: `${IS_SURFACE} ${IS_POPUP}` },
);

/** A dark area in a light theme, and a light one in a dark theme. */
export const inverted: Paint = definePaint((canvas) => groundStrokes(canvas.on('inverted')), {
  ground: 'inverted',
  literal: IS_SURFACE,
});

/** A role's colour as the background of a large area, quieter than `tint`, with its text. */
export const wash: Paint = definePaint(washStrokes, { ground: 'role', literal: IS_SURFACE });

/** `wash` for a small label, with a hairline that shows it on a fill like its own. Add `border` for the width. */
export const tag: Paint = definePaint(
  (canvas, role) => [
    ...washStrokes(canvas, role),
    ['border', { color: canvas.theme.contrast === 'AAA' ? TEXT_COLOR : FAINT_TEXT }],
  ],
  // Over its own fill as well, the line would be loud in the dark.
  { ground: 'role', literal: `${IS_SURFACE} ${FIRM_ON_REQUEST} bg-clip-padding` },
);

/** A faint fill, such as a table's header. Whatever is readable around it is readable on it. */
export const subtle: Paint = definePaint((canvas) => [['bg', subtleFill(canvas)]], { literal: IS_SUBTLE });

/** `subtle` under the pointer only, for rows. */
export const subtleHover: Paint = definePaint((canvas) => [['hover:bg', subtleFill(canvas)]], {
  literal: MAY_BE_SUBTLE,
});

/** `subtle` as a background of its own, with its text: the same on any ground. */
export const well: Paint = definePaint(
  (canvas) => groundStrokes(canvas.on('page'), { color: canvas.on('page').fills.at(-1)! }),
  { ground: 'page', literal: `${IS_SURFACE} ${IS_SUBTLE}` },
);

/** The border colour of a line that only decorates. */
export const divider: Paint = definePaint((canvas) => [['border', dividerColor(canvas)]]);

/** A faint border colour around something with a label. It reaches 3:1 under AAA and `prefers-contrast: more`. */
export const hairline: Paint = definePaint((canvas, role) => [hairlineStroke(canvas, role)], {
  defaultRole: 'neutral',
  literal: FIRM_ON_REQUEST,
});

/** A border colour that reaches 3:1, for the edge of a control. */
export const boundary: Paint = definePaint(
  (canvas, role) => [['border', onGround(canvas, boundaryColor(canvas, role))]],
  {
    defaultRole: 'neutral',
  },
);

/** A text field: its fill, text and placeholder, and a 3:1 border in the role's colour (`danger` when invalid). */
export const field: Paint = definePaint(
  (canvas, role) => {
    const inside = canvas.on('page');
    return [
      ['bg', surfaceColor(canvas)],
      ['text', textColor(inside, 'neutral')],
      ['placeholder:text', placeholderColor(inside)],
      ['border', onGround(canvas, boundaryColor(canvas, role))],
      ['scheme', { color: inside.isDark ? 'dark' : 'light' }],
    ];
  },
  { defaultRole: 'neutral', ground: 'page', literal: `${IS_SURFACE} ${IS_FIELD}` },
);

/** The unfilled part of a slider or progress bar, or a placeholder block. */
export const track: Paint = definePaint((canvas) => [
  ['bg', onGround(canvas, trackColor(canvas), VEIL, suitsFaintFills(canvas))],
]);

/**
 * Sets `currentColor` to a colour that reaches 3:1 on the ground and on `track`. It is for graphics, not words:
 * use it through `bg-current` or `checked:bg-current`, which need no class for each role and state.
 */
export const mark: Paint = definePaint((canvas, role) => [['text', markOnGround(canvas, role)]]);

/** Sets `currentColor` for the tick or thumb that lies on a `mark`. */
export const onMark: Paint = definePaint((canvas, role) => {
  const { color } = markOnGround(canvas, role);
  if (color === TEXT_COLOR) return [['text', { color: OPPOSITE, fallback: OPPOSITE }]];
  const tick = {
    color: canvas.passes('white', color, NON_TEXT) ? 'white' : 'black',
    over: [color],
    required: NON_TEXT,
  };
  return [['text', { ...tick, fallback: OPPOSITE }]];
});

/** A menu or list item. The highlight is its focus indicator, so it reaches 3:1 on the popup. */
export const item: Paint = definePaint(
  (canvas, role) => {
    const inside = canvas.on('page');
    const accent = role === 'neutral' ? 'action' : role;
    const over = [canvas.colors.popup];
    const highlight = inside.strong(inside.shade(accent), selectedIntensity(inside.theme, accent), (color) =>
      inside.passes(color, over[0]!, NON_TEXT),
    );
    return [
      ['text', textColor(inside, role)],
      ...fillStrokes('data-[highlighted]:', { ...highlight, fill: { ...highlight.fill, over, required: NON_TEXT } }),
    ];
  },
  { defaultRole: 'neutral', literal: MAY_FILL },
);

/** A selected row: a fill on which all that suits the ground stays readable, and the colour of a bar at 3:1. */
export const selection: Paint = definePaint(
  (canvas, role) => {
    const color = faintTint(canvas, role);
    return [
      ['bg', color ? onGround(canvas, { color }, 'transparent', suitsFaintFills(canvas)) : subtleFill(canvas)],
      ['border', onGround(canvas, stepEdge(canvas, role))],
    ];
  },
  { literal: IS_SUBTLE },
);
