import * as paint from '../../paints/paints';
import { byDensity, radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import { breakAnywhere, iconSlots } from '../shared/control';

const row = [
  'flex cursor-default items-center gap-2 px-2.5 py-1 no-underline select-none data-[disabled]:opacity-50',
  // Forced colours drop the highlight's fill, and make this transparent outline visible in its place.
  '-outline-offset-2 data-[highlighted]:[outline:2px_solid_transparent]',
  [byDensity('min-h-7', 'min-h-8', 'min-h-10'), breakAnywhere, iconSlots, radius.item],
];

/** A row of a menu or a list box. */
export const listItem = recipe({ base: [row, paint.item] });

/** A row of a list that always has a highlight, which is therefore a pale fill with a bar. */
export const quietListItem = recipe({
  base: row,
  variants: {
    highlighted: {
      true: ['rw-current', (theme, role) => paint.current(theme, role === 'neutral' ? 'action' : role)],
      false: paint.text,
    },
  },
});

/** The heading of a group of rows. */
export const listHeading = recipe({ base: ['px-2.5 py-1.5 text-xs font-medium', breakAnywhere, paint.mutedText] });

/** A line in place of rows. It is a live region, which must stay mounted while it is empty. */
export const listMessage = recipe({ base: ['px-3.5 py-2.5 empty:p-0', paint.mutedText] });
