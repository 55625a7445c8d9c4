/** A Tailwind colour family. `mauve`, `olive`, `mist` and `taupe` need Tailwind 4.2 or later. */
// prettier-ignore
export type Shade =
  | 'red' | 'orange' | 'amber' | 'yellow' | 'lime' | 'green' | 'emerald' | 'teal' | 'cyan' | 'sky' | 'blue'
  | 'indigo' | 'violet' | 'purple' | 'fuchsia' | 'pink' | 'rose'
  | 'slate' | 'gray' | 'zinc' | 'neutral' | 'stone' | 'mauve' | 'olive' | 'mist' | 'taupe';

/** A step within a shade, from lightest to darkest. */
export type Intensity = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 950;

/** A shade of your own: an opaque hex, `rgb()`, `hsl()`, `oklab()` or `oklch()` colour for each step. */
export type Palette = Record<Intensity, string>;

/** The semantic roles. Augment this interface to type the names in a theme's `roles`. */
export interface Roles {
  neutral: true;
  action: true;
  secondaryAction: true;
  danger: true;
  warning: true;
  success: true;
  info: true;
}

export type Role = keyof Roles;

/** The props of each component, by name. Importing `rolewind` fills it in; this file stays free of React. */
export interface PropsByComponent {}

/** `white`, `black`, a step such as `stone-100`, or an opaque hex, `rgb()`, `hsl()`, `oklab()` or `oklch()` colour. */
export type Color = 'white' | 'black' | `${Shade}-${Intensity}` | (string & {});

export type Length = `${number}${'px' | 'rem' | 'em'}`;

/** The page's own colours. Backgrounds are kept exactly; a text colour moves if it must, to be readable on all three. */
export interface Grounds {
  page?: Color;
  /** Cards, fields and popups. */
  surface?: Color;
  /** Table headers and hovered rows. */
  subtle?: Color;
  text?: Color;
  mutedText?: Color;
  divider?: Color;
}

/** Classes by the `data-slot` of a part. */
export type SlotClasses = Record<string, string | undefined>;

export interface ComponentOverride<Props = Record<string, unknown>> {
  /** Used where an instance leaves the prop out. */
  defaultProps?: Partial<Props>;
  /** Wins over the component's classes, and loses to an instance's `className`. */
  className?: string;
  /** Classes for its parts, by their `data-slot`. They lose to an instance's `classNames` and `className`. */
  classNames?: string extends keyof Props ? SlotClasses : NonNullable<Props[keyof Props & 'classNames']>;
  /** Classes for one value of `variant` or `size`. They win over `className` here. */
  variants?: {
    [Prop in keyof Props & ('variant' | 'size')]?: {
      [Value in unknown extends Props[Prop] ? string : Props[Prop] & string]?: string;
    };
  };
}

/** Plain JSON data. `Own` names the keys of `palettes`, which count as shades: `Theme<'brand'>`. */
export interface Theme<Own extends string = never> {
  name: string;
  neutralColor: Shade | NoInfer<Own>;
  actionColor: Shade | NoInfer<Own>;
  secondaryActionColor: Shade | NoInfer<Own>;
  dangerColor: Shade | NoInfer<Own>;
  warningColor: Shade | NoInfer<Own>;
  successColor: Shade | NoInfer<Own>;
  /** A soft fill at rest. */
  defaultIntensity: Intensity;
  /** A soft fill under the pointer. */
  hoverIntensity: Intensity;
  /** A pressed or selected soft fill, and a solid one. */
  selectedIntensity: Intensity;
  /** Decides the page and surface colours. Default: `light`. */
  mode?: 'light' | 'dark' | undefined;
  /** Default: `actionColor`. */
  infoColor?: Shade | NoInfer<Own>;
  /** Text reaches 4.5:1 at `AA`, the default, and 7:1 at `AAA`. */
  contrast?: 'AA' | 'AAA';
  grounds?: Grounds;
  /** Heights, padding and gaps. Default: `normal`. */
  density?: 'compact' | 'normal' | 'comfortable';
  /** The shadows of cards, popups and controls. Default: `soft`. */
  elevation?: 'flat' | 'soft' | 'raised';
  /** A length is that of a control; the other corners follow from it. Default: `md`. */
  radius?: 'none' | 'sm' | 'md' | 'lg' | 'full' | Length;
  /** The first series colours of `chartColors()`. Default: derived from the roles. */
  chartColors?: Color[];
  /** Each a `font-*` class, or a list of families: `'"Lantern Grotesk", sans-serif'`. */
  fonts?: { body?: string; heading?: string; mono?: string };
  /** Extra roles. Type their names by augmenting `Roles`. */
  roles?: Record<string, Shade | NoInfer<Own>>;
  /** Exceptions to `selectedIntensity`, by role: a navy brand need not make the danger button near black. */
  selectedIntensities?: Partial<Record<Role, Intensity>>;
  /** Shades of your own. */
  palettes?: Record<Own, Palette>;
  components?: { [Name in keyof PropsByComponent]?: ComponentOverride<PropsByComponent[Name]> };
}

/** A theme with any palettes: what functions that read a theme accept. */
export type AnyTheme = Theme<string>;
