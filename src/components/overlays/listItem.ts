import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import { breakAnywhere, iconSlots } from '../shared/control';

/** A row of a menu or a list box. */
export const listItem = recipe({
  base: [
    'flex min-h-8 cursor-default items-center gap-2 px-2.5 py-1 no-underline select-none data-[disabled]:opacity-50',
    // Forced colours drop the highlight's fill, and make this transparent outline visible in its place.
    '-outline-offset-2 data-[highlighted]:[outline:2px_solid_transparent]',
    [breakAnywhere, iconSlots, radius.item, paint.item],
  ],
});
