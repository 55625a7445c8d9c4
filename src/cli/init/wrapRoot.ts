// Puts the provider around the app.
import type { JSXElement, Node } from '@babel/types';
import { isFile, isStyleSheet, sourceFiles, specifier, textOf } from './appFiles';
import type { ModeOwner } from './appModes';
import { restyle } from './codeStyle';
import { rulesIn } from './css';
import type { App, Root } from './detectApp';
import { childrenOf, classesOf, elementsNamed, tagOf, wrap } from './jsx';
import { addModeScript, modeProps } from './modeScript';
import { NotUnderstood, type Plan } from './Plan';
import type { AppThemes } from './planTheme';
import { Source } from './Source';
import { defaultExport, findAll, importedAs, nameOf, returnedBy } from './syntax';

interface Wrapping {
  plan: Plan;
  app: App;
  themes: AppThemes;
  owner: ModeOwner;
}

const SERVER_RENDER = /\brenderTo(String|PipeableStream|ReadableStream)\b/;
const AFTER_THE_PAGE = ['Scripts', 'ScrollRestoration'];

/** Whether the app's CSS makes the provider's parent a column. The provider's element then has to be one too. */
function isInColumn({ plan, app }: Wrapping): boolean {
  const parent = app.framework === 'Vite' ? '#root' : app.roots[0]!.kind === 'pagesApp' ? '#__next' : 'body';
  return app.reached
    .filter(isStyleSheet)
    .flatMap((path) => rulesIn(plan, path))
    .some((rule) => rule.selectors.includes(parent) && /flex-direction:\s*column/.test(rule.toString()));
}

function providerTags(wrapping: Wrapping, path: string, source?: Source, isColumn = false): [string, string] {
  const { themes, owner } = wrapping;
  const local = (module: string, name: string): string => source?.importName(module, name) ?? name;
  const tag = local('rolewind', 'ThemeProvider');
  const from = specifier(path, themes.folder);
  const props = [
    `theme={${local(from, themes.light)}}`,
    ...(themes.dark ? [`darkTheme={${local(from, themes.dark)}}`] : []),
    ...modeProps(owner),
    'paintPage',
    ...(isColumn || isInColumn(wrapping) ? ['className="flex flex-col"'] : []),
  ];
  return [`<${tag} ${props.join(' ')}>`, `</${tag}>`];
}

function manualLines(wrapping: Wrapping, path: string): string[] {
  const { folder, light, dark } = wrapping.themes;
  return [
    `import { ThemeProvider } from 'rolewind';`,
    `import { ${[light, dark].filter(Boolean).join(', ')} } from '${specifier(path, folder)}';`,
    providerTags(wrapping, path).join('{/* the app */}'),
  ];
}

function wrapTrees(wrapping: Wrapping, source: Source, trees: readonly Node[]): void {
  if (/\.[cm]?ts$/.test(source.path)) throw new NotUnderstood('a .ts file cannot hold JSX');
  if (source.path.endsWith('.js') && !findAll(source.program, 'JSXElement').length)
    throw new NotUnderstood('it has no JSX');
  const tags = providerTags(wrapping, source.path, source);
  for (const tree of trees) {
    const inside = tagOf(tree) === 'StrictMode' ? childrenOf(tree as JSXElement) : [];
    if (inside.length) wrap(source, inside, tags, tree as JSXElement);
    else wrap(source, [tree], tags);
  }
  source.save();
}

/** The server must render the same tree as the browser. */
function wrapServerEntries(wrapping: Wrapping): void {
  const { plan, app } = wrapping;
  const paths = sourceFiles(plan.folder).filter(
    (path) => /server|prerender/i.test(plan.show(path)) && SERVER_RENDER.test(textOf(plan, path)),
  );
  if (!paths.length)
    plan.notes.push('The app hydrates HTML. Put the same provider around the tree that renders that HTML.');
  for (const path of paths) {
    plan.attempt(path, manualLines(wrapping, path), () => {
      const source = new Source(plan, path, app.style);
      if (importedAs(source.program, 'rolewind', 'ThemeProvider')) return;
      const calls = findAll(source.program, 'CallExpression').filter(({ callee }) =>
        SERVER_RENDER.test(nameOf(callee) ?? ''),
      );
      if (!calls.length) throw new NotUnderstood('no call renders the app');
      wrapTrees(
        wrapping,
        source,
        calls.flatMap((call) => call.arguments[0] ?? []),
      );
    });
  }
}

function wrapEntry(wrapping: Wrapping, source: Source): void {
  const { program } = source;
  const calls = findAll(program, 'CallExpression');
  const callsTo = (name: string): typeof calls =>
    calls.filter(({ callee }) => [name, importedAs(program, 'react-dom/client', name)].includes(nameOf(callee) ?? ''));
  const created = callsTo('createRoot');
  const holdsRoot = (node: Node | null | undefined): boolean =>
    !!node && findAll(node, 'CallExpression').some((call) => created.includes(call));
  const variables = [
    ...findAll(program, 'VariableDeclarator').flatMap(({ id, init }) => (holdsRoot(init) ? [nameOf(id)] : [])),
    ...findAll(program, 'AssignmentExpression').flatMap(({ left, right }) => (holdsRoot(right) ? [nameOf(left)] : [])),
  ];
  const renders = [...calls, ...findAll(program, 'OptionalCallExpression')].filter(
    ({ callee }) =>
      'object' in callee &&
      nameOf(callee) === 'render' &&
      (holdsRoot(callee.object) || variables.includes(nameOf(callee.object))),
  );
  const hydrations = callsTo('hydrateRoot');
  if (hydrations.some((call) => call.arguments[0]?.type === 'Identifier' && nameOf(call.arguments[0]) === 'document')) {
    throw new NotUnderstood('it hydrates the whole document, and the provider belongs inside <body>');
  }
  const trees = [...renders.map((call) => call.arguments[0]), ...hydrations.map((call) => call.arguments[1])];
  if (!trees.length || trees.includes(undefined))
    throw new NotUnderstood('no call of createRoot or hydrateRoot renders the app');
  wrapTrees(wrapping, source, trees as Node[]);
  if (hydrations.length) wrapServerEntries(wrapping);
}

function wrapBodies(wrapping: Wrapping, source: Source): void {
  const bodies = elementsNamed(source.program, 'body');
  if (!bodies.length) throw new NotUnderstood('it has no <body>');
  for (const body of bodies) {
    const children = childrenOf(body);
    const page = children.slice(0, children.findLastIndex((child) => !AFTER_THE_PAGE.includes(tagOf(child) ?? '')) + 1);
    if (!page.length) throw new NotUnderstood('its <body> is empty');
    wrap(source, page, providerTags(wrapping, source.path, source, classesOf(body).includes('flex-col')), body);
  }
  source.save();
}

function wrapPagesApp(wrapping: Wrapping, source: Source): void {
  const component = defaultExport(source.program);
  const render = component && findAll(component, 'ClassMethod').find(({ key }) => nameOf(key) === 'render');
  const trees = component ? returnedBy(render ?? component) : [];
  if (!trees.length) throw new NotUnderstood('its default export is not a component of this file');
  wrapTrees(wrapping, source, trees);
}

function newPagesApp({ language, style }: App, path: string): string {
  const [types, annotation] =
    language === 'ts' ? [`import type { AppProps } from 'next/app';\n\n`, ': AppProps'] : ['', ''];
  const component = `export default function App({ Component, pageProps }${annotation}) {\n  return <Component {...pageProps} />;\n}\n`;
  return restyle(types + component, path, style);
}

export function wrapRoot(wrapping: Wrapping, root: Root): void {
  const { plan, app, owner } = wrapping;
  const { kind, path } = root;
  if (kind === 'pagesApp' && !isFile(path)) plan.write(path, newPagesApp(app, path));
  const edit = { entry: wrapEntry, document: wrapBodies, pagesApp: wrapPagesApp }[kind];
  plan.attempt(path, manualLines(wrapping, path), () => edit(wrapping, new Source(plan, path, app.style)));
  if (kind !== 'entry' && owner !== 'app') addModeScript(plan, app, root, modeProps(owner));
}
