import { isRuntimeTheme } from '../paints/runtimeScope';
import { stylesheet } from '../tailwind/stylesheet';
import { loadThemes } from './loadThemes';
import type { Terminal } from './terminal';

export async function cssCommand(
  sources: readonly string[],
  options: { runtime?: boolean },
  terminal: Terminal,
): Promise<void> {
  const all = await loadThemes(sources);
  const themes = all.filter((theme) => !isRuntimeTheme(theme));
  const runtime = options.runtime || themes.length < all.length;
  terminal.out(await stylesheet({ themes: themes.length ? themes : await loadThemes(['light', 'dark']), runtime }));
}
