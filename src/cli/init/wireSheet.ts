// For an app that cannot use the plugin: a sheet compiled from its themes.
import { join } from 'node:path';
import { applyEdits, findNodeAtLocation, parseTree, type Edit } from 'jsonc-parser';
import { stylesheet } from '../../tailwind/stylesheet';
import { loadThemes } from '../loadThemes';
import { findScript, isFile, specifier, textOf } from './appFiles';
import type { App } from './detectApp';
import type { Plan } from './Plan';
import type { AppThemes } from './planTheme';
import { Source } from './Source';
import { findAll } from './syntax';

const STOCK_SHEET = 'rolewind/styles.css';

export const hasSheet = (plan: Plan, app: App): boolean =>
  app.reached.some((path) => /rolewind(\/styles)?\.css/.test(textOf(plan, path)));

const shellWord = (path: string): string => (/^[\w./-]+$/.test(path) ? path : `"${path.replace(/["$`\\]/g, '\\$&')}"`);

/** Runs the command before `dev` and `build`, so that an edited theme is not shipped with its old CSS. */
function compileBeforeScripts(plan: Plan, command: string): string[] {
  const path = join(plan.folder, 'package.json');
  const text = plan.read(path);
  const script = (name: string): ReturnType<typeof parseTree> =>
    findNodeAtLocation(parseTree(text)!, ['scripts', name]);
  const names = ['dev', 'build'].filter(script);
  const edits = names.map((name): Edit => {
    const earlier = script(`pre${name}`);
    if (earlier) {
      const isThere = String(earlier.value).includes(command);
      const content = JSON.stringify(isThere ? earlier.value : `${earlier.value} && ${command}`);
      return { offset: earlier.offset, length: earlier.length, content };
    }
    const { offset } = script(name)!.parent!;
    const gap = /\s*$/.exec(text.slice(0, offset))![0];
    return { offset, length: 0, content: `"pre${name}": ${JSON.stringify(command)},${gap}` };
  });
  plan.write(path, applyEdits(text, edits));
  return names;
}

function importSheet(source: Source, sheet: string): void {
  const module = source.quote(specifier(source.path, sheet));
  const stock = findAll(source.program, 'ImportDeclaration').find((node) => node.source.value === STOCK_SHEET)?.source;
  if (stock) source.edits.update(stock.start!, stock.end!, module);
  else source.addImport(`import ${module}`);
  source.save();
}

export async function wireSheet(plan: Plan, app: App, { folder, added }: AppThemes): Promise<void> {
  const sheet = join(folder, 'rolewind.css');
  const command = `rolewind css ${shellWord(plan.show(folder))} --out ${shellWord(plan.show(sheet))}`;
  const isImported = app.reached.some((path) => textOf(plan, path).includes('/rolewind.css'));
  if (added.length || !isFile(sheet)) {
    const present = findScript(join(folder, 'index')) ? await loadThemes([folder]) : [];
    plan.write(sheet, await stylesheet({ themes: [...present, ...added] }), { isCompiled: true });
    const scripts = compileBeforeScripts(plan, command);
    const when = scripts.length
      ? `\nThat also happens before the ${scripts.join(' and ')} script${scripts[1] ? 's' : ''}.`
      : '';
    plan.notes.push(`${plan.show(sheet)} is compiled from the themes. After you edit one, run: npx ${command}${when}`);
  }
  if (isImported) return;
  const stockImporter = app.reached.find((path) => !path.endsWith('css') && textOf(plan, path).includes(STOCK_SHEET));
  for (const path of stockImporter ? [stockImporter] : app.roots.map((root) => root.path)) {
    plan.attempt(path, [`import '${specifier(path, sheet)}';`], () =>
      importSheet(new Source(plan, path, app.style), sheet),
    );
  }
}
