import type { Terminal } from '../terminal';
import { reachedFrom } from './appFiles';
import { makeCssFollowMode, modeOwner } from './appModes';
import { detectApp, installedManifest, type App } from './detectApp';
import { detectTailwind, type Tailwind } from './detectTailwind';
import type { Plan } from './Plan';
import { asksForTheme, planTheme, presentThemes, wantedThemes, type AppThemes, type ThemeOptions } from './planTheme';
import { prebundleRolewind } from './prebundle';
import { completeProvider, findProvider, replaceStockThemes } from './presentProvider';
import { hasPlugin, wirePlugin } from './wirePlugin';
import { hasSheet, wireSheet } from './wireSheet';
import { wrapRoot } from './wrapRoot';

async function wireCss(plan: Plan, app: App, tailwind: Tailwind | undefined, themes: AppThemes): Promise<void> {
  if (tailwind && !tailwind.obstacle) return wirePlugin(plan, app, tailwind, themes.folder);
  if (tailwind)
    plan.notes.push(`The app's Tailwind has ${tailwind.obstacle}, so a compiled sheet stands in for the plugin.`);
  await wireSheet(plan, app, themes);
}

function noteKeptTheme(plan: Plan, { from }: ThemeOptions, themes: AppThemes | undefined): void {
  const command = from ? 'import <files> --name <name>' : 'new <name> --action <colour>';
  const dir = themes ? ` --dir ${plan.show(themes.folder)}` : '';
  plan.notes.push(`The app already has its theme, which stays. To replace it: npx rolewind ${command}${dir} --force`);
}

function noteMissingPackages(plan: Plan, app: App): void {
  const missing = ['rolewind', 'styled-components'].filter(
    (name) => !app.dependencies[name] && !installedManifest(plan.folder, name),
  );
  if (missing.length) plan.notes.push(`The app also needs ${missing.join(' and ')} installed.`);
}

/** Works out every edit, and gives a description of the app. Each step does only what the app lacks. */
export async function planInit(plan: Plan, options: ThemeOptions, terminal: Terminal): Promise<string> {
  const app = detectApp(plan);
  const tailwind = detectTailwind(plan, app);
  const wanted = wantedThemes(app, options, terminal);
  const isAskedFor = asksForTheme(options);

  const providers = app.roots.map((root) => ({ root, provider: findProvider(plan, reachedFrom(plan, [root.path])) }));
  const bareRoots = providers.filter(({ provider }) => !provider).map(({ root }) => root);
  const stockPaths = new Set(providers.flatMap(({ provider }) => (provider?.hasStockThemes ? [provider.path] : [])));
  const hasCss = hasSheet(plan, app) || (!!tailwind && hasPlugin(plan, tailwind));

  if (bareRoots.length || (stockPaths.size && (isAskedFor || !hasCss))) {
    const owner = bareRoots.length ? modeOwner(plan, app) : 'app';
    const themes = planTheme(plan, app, wanted, isAskedFor);
    if (isAskedFor && !themes.added.length) noteKeptTheme(plan, options, themes);
    for (const path of stockPaths) replaceStockThemes(plan, path, themes);
    for (const root of bareRoots) wrapRoot({ plan, app, themes, owner }, root);
    if (owner !== 'app') makeCssFollowMode(plan, app);
    await wireCss(plan, app, tailwind, themes);
  } else {
    const themes = presentThemes(plan, app);
    if (isAskedFor) noteKeptTheme(plan, options, themes);
    if (!hasCss && themes) await wireCss(plan, app, tailwind, themes);
    else if (!hasCss)
      plan.notes.push('The provider has themes that init cannot find. Give them CSS as docs/tailwind.md says.');
  }
  for (const { root, provider } of providers) if (provider) completeProvider(plan, app, root, provider.path);
  if (app.framework === 'React Router') prebundleRolewind(plan, app);
  noteMissingPackages(plan, app);

  const css = tailwind ? `Tailwind ${tailwind.version}` : 'no Tailwind';
  return `${app.framework}, ${app.language === 'ts' ? 'TypeScript' : 'JavaScript'}, ${css}`;
}
