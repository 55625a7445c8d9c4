import { isRuntimeTheme } from '../paints/runtimeScope';
import { stylesheet } from '../tailwind/stylesheet';
import { loadThemes } from './loadThemes';
import type { Terminal } from './terminal';
import { writeWhole } from './writeWhole';

export async function cssCommand(
  sources: readonly string[],
  options: { runtime?: boolean; out?: string },
  terminal: Terminal,
): Promise<void> {
  const all = await loadThemes(sources);
  const themes = all.filter((theme) => !isRuntimeTheme(theme));
  const runtime = options.runtime || themes.length < all.length;
  const css = await stylesheet({ themes: themes.length ? themes : await loadThemes(['light', 'dark']), runtime });
  if (options.out) writeWhole(new Map([[options.out, css]]));
  else terminal.out(css);
}
