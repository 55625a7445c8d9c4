import { quote } from '../validation/suggest';
import { sharedPalettes } from '../tailwind/themeList';
import { isRuntimeTheme } from '../paints/runtimeScope';
import { some } from '../tokens/Token';
import { readBuiltCss } from './builtCss';
import { checkTheme, shownColor, type ThemeCheck } from './checkTheme';
import { contrastTable } from './contrastTable';
import { loadThemes } from './loadThemes';
import { roleWarnings } from './roleWarnings';
import { asJson, EXIT, printLines, type Terminal } from './terminal';

interface Options {
  css?: string[];
  json?: boolean;
}

function faults({ name, pairs, missingClasses = [], isStale }: ThemeCheck): string[] {
  const unreadable = pairs
    .filter(({ passes }) => !passes)
    .map(
      ({ foreground, background, ratio, required }) =>
        `${foreground} on ${background} is ${ratio}:1 and needs ${required}:1.`,
    );
  const rebuild = 'Give the theme to the Tailwind plugin, and build again.';
  const unbuilt = missingClasses.length
    ? [
        `the CSS lacks ${some(missingClasses, 40)}. ${isStale ? 'It was not built from this theme as it is now. ' : ''}${rebuild}`,
      ]
    : isStale
      ? [`the CSS was not built from this theme as it is now. ${rebuild}`]
      : [];
  return [...new Set(unreadable), ...unbuilt].map((fault) => `Theme ${quote(name)}: ${fault}`);
}

export async function checkCommand(sources: readonly string[], options: Options, terminal: Terminal): Promise<number> {
  const themes = await loadThemes(sources);
  // Themes that give one palette name two meanings cannot be built together.
  sharedPalettes(themes.filter((theme) => !isRuntimeTheme(theme)));
  const css = options.css && readBuiltCss(options.css);
  const checks = themes.map((theme) => checkTheme(theme, css));
  const passes = checks.every((check) => check.passes);

  if (options.json) terminal.out(asJson({ passes, themes: checks }));
  else {
    checks.forEach(({ name, pairs, missingClasses }, index) => {
      const cssOf = terminal.hasColor ? (color: string): string => shownColor(themes[index]!, color, css) : undefined;
      const failing = pairs.some((pair) => !pair.passes);
      printLines(terminal.out, [`Theme ${quote(name)}`]);
      terminal.out(`${contrastTable(pairs, cssOf).join('\n')}\n`);
      const classes = missingClasses ? ` The CSS lacks ${missingClasses.length || 'none'} of the theme's classes.` : '';
      printLines(terminal.out, [
        `${failing ? 'Some pairs fail' : 'Every pair passes'}.${classes}`,
        ...roleWarnings([themes[index]!]),
        '',
      ]);
    });
  }
  if (!passes) printLines(terminal.err, checks.flatMap(faults));
  return passes ? EXIT.ok : EXIT.checkFailed;
}
