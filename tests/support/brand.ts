import { colorValue } from '../../src/color/tailwindColors';
import { fill } from '../../src/paints/paints';

/** The colour of a role's solid button, read from the classes that it gets. */
export const solidColor = (theme, role = 'action') => colorValue(theme, /\bbg-(\S+)/.exec(fill(theme, role))![1]);
