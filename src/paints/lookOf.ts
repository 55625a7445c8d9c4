// Paints take a theme object, and styled-components passes nothing else. This file alone knows how one carries a look.
import type { AnyTheme } from '../themes/Theme';
import { CORE_FIELDS, OPTIONAL_FIELDS } from '../validation/fields';
import { cached, findLook, type Look } from './Look';

const CARGO = Symbol.for('rolewind.look');

interface Cargo {
  look: Look;
  /** Which of the look's themes gave the carrier its fields. */
  shown: AnyTheme;
  /** The object that it was put on. Any other that has it is a merged copy. */
  carrier: AnyTheme;
}

const cargoOf = (theme: object): Cargo | undefined => (theme as { [CARGO]?: Cargo })[CARGO];

function load(fields: object, look: Look, shown: AnyTheme, enumerable: boolean): AnyTheme {
  const carrier = fields as AnyTheme;
  return Object.defineProperty(carrier, CARGO, { value: { look, shown, carrier }, enumerable });
}

/** A theme for components: `keys`, then the fields of `shown`. A copy of it is plain data again. */
export const carrierOf = (look: Look, shown = look.theme, keys?: object): AnyTheme =>
  load({ ...keys, ...shown }, look, shown, false);

/** The one carrier of a look that has no keys of the app's. */
export const themeOf = (look: Look): AnyTheme => cached(look, themeOf, carrierOf);

/**
 * A theme for styled-components' context. Their provider merges it shallowly into an inner theme: the look survives
 * that, and our optional fields, which are not enumerable, do not.
 */
export function mergeableCarrierOf(look: Look, shown: AnyTheme, keys: object): AnyTheme {
  const fields: Record<string, unknown> = { ...keys, name: shown.name };
  for (const field of CORE_FIELDS) fields[field] = shown[field];
  for (const field of OPTIONAL_FIELDS) {
    if (shown[field] !== undefined) Object.defineProperty(fields, field, { value: shown[field], enumerable: false });
  }
  return load(fields, look, shown, true);
}

/** Whether an object comes from `mergeableCarrierOf`, so that its enumerable optional fields are not that look's. */
export const isMergeable = (theme: object): boolean => Object.prototype.propertyIsEnumerable.call(theme, CARGO);

/** Whether a carrier has the fields of a pair's dark theme. */
export function showsDark(theme: object | undefined): boolean {
  const cargo = theme && cargoOf(theme);
  return !!cargo && cargo.shown === cargo.look.dark;
}

/** Our provider's value, after a plain styled-components provider further in merged something over it. */
function lookAfterMerge(merged: AnyTheme, { look, shown }: Cargo): Look {
  const changed = [...CORE_FIELDS, 'infoColor' as const].filter(
    (field) => field in merged && merged[field] !== shown[field],
  );
  const hasMode = 'mode' in merged && [undefined, 'light', 'dark'].includes(merged.mode);
  // With the same colours, a mode is a key of the app's unless it comes with all the rest of our theme.
  const isWholeTheme = changed.length
    ? hasMode || merged.name !== shown.name
    : hasMode &&
      (merged.mode ?? 'light') === (shown.mode ?? 'light') &&
      OPTIONAL_FIELDS.every((field) => field in merged || !(field in shown));
  if (isWholeTheme) return findLook(merged).over(look);
  if (!changed.length) return look;

  const tweak = Object.fromEntries(changed.map((field) => [field, merged[field]]));
  return findLook({ ...look.theme, ...tweak }, look.dark && { ...look.dark, ...tweak }).over(look);
}

/** The look of a theme object from a hook or from styled-components. Plain data carries none. */
export function carriedLook(theme: object): Look | undefined {
  const cargo = cargoOf(theme);
  return cargo && (cargo.carrier === theme ? cargo.look : lookAfterMerge(theme as AnyTheme, cargo));
}

/** The look of any theme object. */
export const lookOf = (theme: AnyTheme): Look => carriedLook(theme) ?? findLook(theme);

/** The theme for painting what lies on a role's tint, such as a focus ring inside a selected row. */
export const onTint = (theme: AnyTheme, role: string): AnyTheme => themeOf(lookOf(theme).on(role));

/** The theme for painting the inside of a component that has a surface of its own, whatever it lies on. */
export const onSurface = (theme: AnyTheme): AnyTheme => themeOf(lookOf(theme).on('surface'));
