// Development only: every call is behind a NODE_ENV check, so bundlers drop this file from production.
import { builtMarker, COMPONENTS_MARKER, RUNTIME_MARKER } from '../paints/fingerprint';
import type { Look } from '../paints/Look';

const checkedThemes = new WeakSet<object>();
const checkedKeys = new Set<string>();

/** Runs `check` once for a key, after the page's style sheets have loaded. Test DOMs have no CSS to check. */
function checkOnce(key: string, check: (variable: (name: string) => string) => void): void {
  if (typeof document === 'undefined' || /jsdom|happydom/i.test(navigator.userAgent) || checkedKeys.has(key)) return;
  checkedKeys.add(key);
  const run = (): void => check((name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim());
  const soon = (): unknown => setTimeout(run, 100);
  if (document.readyState === 'complete') soon();
  else window.addEventListener('load', soon, { once: true });
}

export function warnIfThemeUnbuilt(look: Look): void {
  if (checkedThemes.has(look.theme)) return;
  checkedThemes.add(look.theme);
  for (const theme of look.dark ? [look.theme, look.dark] : [look.theme]) {
    const marker = builtMarker(theme);
    checkOnce(marker, (variable) => {
      if (variable(marker)) return;
      const [problem, fix] =
        marker === RUNTIME_MARKER
          ? ['is a run-time theme, which the Tailwind plugin was not told to expect', 'runtime: true']
          : ['was not given to the Tailwind plugin', 'themes: [yourTheme]'];
      console.warn(
        `Rolewind: theme "${theme.name}" ${problem}, so its classes may have no CSS. ` +
          `Add it in tailwind.config.js: plugins: [rolewind({ ${fix} })]. ` +
          `On Tailwind 4, load that file with @config "./tailwind.config.js".`,
      );
    });
  }
}

export function warnIfComponentUnbuilt(name: string): void {
  checkOnce(name, (variable) => {
    const built = variable(COMPONENTS_MARKER);
    if (!built || built.split(/\s+/).includes(name)) return;
    console.warn(
      `Rolewind: ${name} has no CSS. Add "${name}" to the plugin's components option, or remove that option.`,
    );
  });
}
