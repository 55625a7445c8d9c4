import { dirname, join, resolve } from 'node:path';
import { findScript, isFile, isStyleSheet, sourceFiles, textOf } from './appFiles';
import { installedManifest, readManifest, type App } from './detectApp';
import { ifUnderstood, type Plan } from './Plan';
import { Source } from './Source';
import { configObjects, nameOf, propertyOf } from './syntax';

export interface Tailwind {
  version: 3 | 4;
  /** The style sheet that loads Tailwind. */
  sheet: string;
  /** The config that Tailwind reads. Version 4 reads one only through `@config`. */
  config: string | undefined;
  /** Why the plugin cannot be used, if it cannot. */
  obstacle: string | undefined;
}

export const LOADS_TAILWIND =
  /@import\s+(url\()?['"]tailwindcss(\/(utilities|index)(\.css)?)?['"]|@tailwind\s+utilities/;

/** A style sheet without its comments. A glob such as `"**\/*.tsx"` is no comment. */
export const activeCss = (plan: Plan, path: string): string =>
  textOf(plan, path).replace(/("[^"\n]*"|'[^'\n]*')|\/\*[^]*?\*\//g, '$1');

function configObstacle(plan: Plan, path: string): string | undefined {
  return ifUnderstood(() => {
    const { program } = new Source(plan, path);
    const setting = (key: string): string | undefined => nameOf(propertyOf(program, configObjects(program)[0]!, key));
    if (setting('prefix')) return 'a prefix';
    return (setting('separator') ?? ':') === ':' ? undefined : 'a separator of its own';
  });
}

/** The app's CSS decides whether it uses Tailwind: in a monorepo, the package may be there for another app. */
export function detectTailwind(plan: Plan, app: App): Tailwind | undefined {
  const sheets = [...app.reached, ...sourceFiles(plan.folder)].filter(isStyleSheet);
  const sheet = sheets.find((path) => LOADS_TAILWIND.test(activeCss(plan, path)));
  if (!sheet) return undefined;
  const css = activeCss(plan, sheet);

  const installed = installedManifest(plan.folder, 'tailwindcss');
  const release = installed ? String(readManifest(installed).version) : app.dependencies.tailwindcss;
  const [, major, minor] = /(\d+)(?:\.(\d+))?/.exec(release ?? '') ?? [];
  const isOld = major ? Number(major) < 4 : /@tailwind\s/.test(css);
  const version = isOld && !/['"]tailwindcss['"]/.test(css) ? 3 : 4;

  const named = /@config\s+['"]([^'"]+)/.exec(css)?.[1];
  const namedPath = named && resolve(dirname(sheet), named);
  const usual = version === 3 ? findScript(join(plan.folder, 'tailwind.config')) : undefined;
  const config = namedPath ? (isFile(namedPath) ? namedPath : (findScript(namedPath) ?? namedPath)) : usual;
  const isTooOld = version === 3 && installed && (Number(major) < 3 || Number(minor) < 4);
  const obstacle = isTooOld
    ? 'a version before 3.4'
    : /@(import|theme)[^;{]*\bprefix\(/.test(css)
      ? 'a prefix'
      : config && configObstacle(plan, config);
  return { version, sheet, config, obstacle };
}
