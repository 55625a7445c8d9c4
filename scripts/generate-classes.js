// Writes src/tailwind/literalClasses.generated.ts: the literal classes of each component, read from its source.
// The plugin needs them without loading React, and users need no path into node_modules.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { __unstable__loadDesignSystem as loadDesignSystem } from '@tailwindcss/node';
import ts from 'typescript';
import { writeGenerated } from './write-generated.js';

const source = resolve(import.meta.dirname, '../src');
const FOLDERS = ['components', 'charts'].map((folder) => resolve(source, folder));
const tailwind = await loadDesignSystem('@import "tailwindcss";', { base: source });
// Names of props and events that are classes too. `blur` and `filter` alone would bring fourteen variables.
const OTHER_WORDS = ['blur', 'container', 'filter', 'outline', 'resize', 'table'];
// The plugin's own utilities and variants start with `rw-`.
const isClass = (token) =>
  /^(\w+:)?rw-[a-z-]+($|:)/.test(token) ||
  (!OTHER_WORDS.includes(token) && tailwind.candidatesToCss([token])[0] !== null);

/** Words such as "table" and "outline" are classes too, so skip the places where a string cannot be one. */
function holdsNoClasses(node) {
  if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node)) return true;
  if (ts.isJsxAttribute(node))
    return !!node.initializer && ts.isStringLiteral(node.initializer) && node.name.getText() !== 'className';
  if (ts.isPropertyAssignment(node)) return ['defaults', 'when'].includes(node.name.getText());
  if (!ts.isStringLiteral(node)) return false;
  const { parent } = node;
  // A component's name and tag come first in these calls.
  const namedArguments =
    ts.isCallExpression(parent) &&
    { part: 2, slot: 2, component: 1, leanComponent: 1, bundled: 1, element: 1, box: 1 }[parent.expression.getText()];
  if (namedArguments) return parent.arguments.indexOf(node) < namedArguments;
  return ts.isBinaryExpression(parent) && /^[!=]==$/.test(parent.operatorToken.getText());
}

function resolveImport(from, specifier) {
  const base = resolve(dirname(from), specifier);
  return [`${base}.ts`, `${base}.tsx`].find(existsSync);
}

const modules = new Map();

function readModule(path) {
  if (modules.has(path)) return modules.get(path);
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const module = { classes: [], imports: [], components: [] };
  modules.set(path, module);

  (function visit(node) {
    if (holdsNoClasses(node)) return;
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
      module.classes.push(...node.text.split(/\s+/).filter((token) => token && isClass(token)));
    ts.forEachChild(node, visit);
  })(file);

  for (const statement of file.statements) {
    const specifier = statement.moduleSpecifier?.text;
    const imported =
      specifier?.startsWith('.') && !statement.importClause?.isTypeOnly && resolveImport(path, specifier);
    if (imported && FOLDERS.some((folder) => imported.startsWith(folder))) module.imports.push(imported);

    if (!statement.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.ExportKeyword)) continue;
    const values = ts.isFunctionDeclaration(statement) ? [statement] : (statement.declarationList?.declarations ?? []);
    module.components.push(...values.map((value) => value.name.getText()).filter((name) => /^[A-Z][a-z]/.test(name)));
  }
  return module;
}

function withImports(path, found = new Set()) {
  if (!found.has(path)) {
    found.add(path);
    for (const imported of readModule(path).imports) withImports(imported, found);
  }
  return found;
}

const sorted = (values) => [...new Set(values)].sort();
// The index also exports a few helpers, whose files start in lower case.
const publicFiles = FOLDERS.flatMap((folder) => readModule(resolve(folder, 'index.ts')).imports).filter((path) =>
  /^[A-Z]/.test(basename(path)),
);

const groups = publicFiles.map((path) => {
  const used = [...withImports(path)];
  return {
    names: readModule(path).components,
    renders: sorted(used.filter((file) => publicFiles.includes(file)).flatMap((file) => readModule(file).components)),
    classes: sorted(used.flatMap((file) => readModule(file).classes)).join(' '),
  };
});
const providerClasses = sorted(readModule(resolve(source, 'provider/ThemeProvider.tsx')).classes).join(' ');

const output = `/** For each component file: the components that it exports, all that it may render, and their literal classes. */
export const componentGroups: { names: string[]; renders: string[]; classes: string }[] = ${JSON.stringify(groups, null, 2)};

export const providerClasses: string = ${JSON.stringify(providerClasses)};
`;

writeGenerated('tailwind/literalClasses.generated.ts', output);

// The contrast warning tells by these whether a className is one that our components pass to each other.
const libraryClasses = sorted(groups.flatMap(({ classes }) => classes.split(' '))).join(' ');
writeGenerated(
  'provider/readability/libraryClasses.generated.ts',
  `export const libraryClasses: string = ${JSON.stringify(libraryClasses)};\n`,
);
