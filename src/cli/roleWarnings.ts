import { alikeRoles } from '../paints/alikeRoles';
import type { AnyTheme } from '../themes/Theme';
import { quote } from '../validation/suggest';

export const roleWarnings = (themes: readonly AnyTheme[]): string[] =>
  themes.flatMap((theme) =>
    [...alikeRoles(theme).values()].map((text) => `Warning: in theme ${quote(theme.name)}, ${text}`),
  );
