// On a fill that a colour was not chosen for, it gives way to one made from the text colour there, which is readable.
import type { ColorName } from '../color/steps';
import type { Canvas, Choice } from './Canvas';

export const TEXT_COLOR = 'current';
/** Black or white, whichever stands out on the text colour. */
export const OPPOSITE = 'rw-opposite';
/** The text colour, drawn inside a control whose text was chosen for its own fill. */
export const TEXT_RING = 'rw-current';
/** A trace of the text colour, for a line that decorates. */
export const FAINT_TEXT = '[color:color-mix(in_srgb,currentColor_22%,#0000)]';
/** A see-through grey, which leaves 3:1 to any text that has 4.5:1 without it. */
export const VEIL = '[#80808033]';

/** Whether this theme's own faint fills suit what lies behind. */
export const suitsFaintFills = ({ behind, isDark }: Canvas): boolean =>
  !behind || (behind.isDark === isDark && ['page', 'inverted'].includes(behind.ground));

function passesBehind(canvas: Canvas, choice: Choice): boolean {
  const { behind } = canvas;
  const { parts } = choice;
  return (
    !behind ||
    (parts ?? [choice]).every(({ color, required }, at) =>
      // Only the page's fills tell CSS which part to pick.
      (parts && behind.ground === 'page' ? [behind.fills[at] ?? behind.colors.popup] : behind.fills).every(
        (fill) => !required || canvas.passes(color, fill, required, behind),
      ),
    )
  );
}

/** Makes a choice one that depends on the ground. Where another theme's ground defeats it, it is its fallback. */
export const onGround = (canvas: Canvas, choice: Choice, fallback: ColorName = TEXT_COLOR, holds = true): Choice =>
  // The new field goes first, since one that is added after a spread is several times slower.
  ({ fallback, ...(holds && passesBehind(canvas, choice) ? choice : { color: fallback }) });
