import { bindLook, cached, lookOf } from '../../paints/Look';
import type { AnyTheme } from '../../themes/Theme';

/** The theme for painting the inside of a component that has a surface of its own, whatever it lies on. */
export const onSurface = (theme: AnyTheme): AnyTheme =>
  cached(lookOf(theme).on('surface'), onSurface, (look) => bindLook({ ...look.theme }, look));
