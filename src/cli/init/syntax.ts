// Reads code without running it.
import { parse } from '@babel/parser';
import type { Node, ObjectExpression, Program } from '@babel/types';
import { NotUnderstood } from './Plan';

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

export function parseCode(text: string, path: string): Program {
  // In a .ts file, `<T>value` is a cast.
  const plugins = /\.[cm]?ts$/.test(path) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
  try {
    return parse(text, { sourceType: 'unambiguous', plugins: [...plugins, 'decorators-legacy'] }).program;
  } catch (error) {
    throw new NotUnderstood(`it cannot be parsed: ${(error as Error).message}`);
  }
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export const isFunction = (node: Node): boolean => /Function|Method/.test(node.type);

/** The nodes of a type at or below `node`, in source order. `enters` can keep the search out of a node. */
export function findAll<Type extends Node['type']>(
  node: Node,
  type: Type,
  enters: (child: Node) => boolean = () => true,
): NodeOf<Type>[] {
  const children = Object.values(node).flat().filter(isNode).filter(enters);
  const below = children.flatMap((child) => findAll(child, type, enters));
  return node.type === type ? [node as NodeOf<Type>, ...below] : below;
}

/** The last name in `a`, `'a'`, `React.a` or `<React.a>`. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name;
  if (node?.type === 'StringLiteral') return node.value;
  return node && 'property' in node ? nameOf(node.property) : undefined;
}

/** The value behind casts and variables. A name that is given several values stays a name. */
export function valueOf(program: Program, node: Node, seen: readonly Node[] = []): Node {
  if (/^TS(As|Satisfies|NonNull)/.test(node.type) && 'expression' in node) {
    return valueOf(program, node.expression as Node, seen);
  }
  if (node.type !== 'Identifier' || seen.includes(node)) return node;
  const isIt = (id: Node | null | undefined): boolean => id?.type === 'Identifier' && id.name === node.name;
  const values = [
    ...findAll(program, 'VariableDeclarator').flatMap(({ id, init }) => (isIt(id) && init ? [init] : [])),
    ...findAll(program, 'AssignmentExpression').flatMap(({ left, right }) => (isIt(left) ? [right] : [])),
    ...findAll(program, 'FunctionDeclaration').filter(({ id }) => isIt(id)),
  ];
  return values.length === 1 ? valueOf(program, values[0]!, [...seen, node]) : node;
}

/** What a function returns, leaving out the functions inside it. */
export function returnedBy(node: Node): Node[] {
  if (!isFunction(node) || !('body' in node)) return [];
  const body = node.body as Node;
  if (body.type !== 'BlockStatement') return [body];
  return findAll(body, 'ReturnStatement', (child) => !isFunction(child)).flatMap(({ argument }) => argument ?? []);
}

/** The default export, looking through wrappers such as `defineConfig(…)` and `withRedux(…)`. */
export function defaultExport(program: Program): Node | undefined {
  let node: Node | undefined =
    findAll(program, 'ExportDefaultDeclaration')[0]?.declaration ??
    findAll(program, 'ExportSpecifier').find(({ exported }) => nameOf(exported) === 'default')?.local ??
    findAll(program, 'AssignmentExpression').find(({ left }) => nameOf(left) === 'exports')?.right;
  const seen = new Set<Node>();
  while (node && (node = valueOf(program, node)).type === 'CallExpression' && !seen.has(node)) {
    seen.add(node);
    // In `mergeConfig(base, own)`, the app's own comes last.
    node = node.arguments.findLast(({ type }) => type === 'ObjectExpression') ?? node.arguments[0];
  }
  return node;
}

/** The objects that a config file exports: one, or one for each `return` of its function. */
export function configObjects(program: Program): ObjectExpression[] {
  function objectsIn(node: Node, depth: number): Node[] {
    const value = valueOf(program, node);
    const isDefinition = value.type === 'CallExpression' && nameOf(value.callee) === 'defineConfig';
    const inner = isDefinition ? value.arguments : returnedBy(value);
    return inner.length && depth < 4 ? inner.flatMap((part) => objectsIn(part, depth + 1)) : [value];
  }
  const exported = defaultExport(program);
  const found = exported ? [...new Set(objectsIn(exported, 0))] : [];
  if (found.length && found.every((node) => node.type === 'ObjectExpression')) return found;
  throw new NotUnderstood('what it exports is not a plain object');
}

export function propertyOf(program: Program, object: ObjectExpression, key: string): Node | undefined {
  const property = object.properties.findLast((entry) => 'key' in entry && nameOf(entry.key) === key);
  return property?.type === 'ObjectProperty' ? valueOf(program, property.value) : property;
}

/** Every module that the code imports or requires. */
export function importedModules(program: Program): string[] {
  const calls = findAll(program, 'CallExpression').filter(
    ({ callee }) => callee.type === 'Import' || nameOf(callee) === 'require',
  );
  const sources = [
    ...program.body.map((node) => 'source' in node && node.source),
    ...calls.map((call) => call.arguments[0]),
  ];
  return sources.flatMap((node) => (node && node.type === 'StringLiteral' ? [node.value] : []));
}

/** The name under which the code imports an export of a module. */
export function importedAs(program: Program, module: string, name: string): string | undefined {
  return findAll(program, 'ImportDeclaration')
    .filter(({ source, importKind }) => source.value === module && importKind !== 'type')
    .flatMap(({ specifiers }) => specifiers)
    .find((specifier) => specifier.type === 'ImportSpecifier' && nameOf(specifier.imported) === name)?.local.name;
}
