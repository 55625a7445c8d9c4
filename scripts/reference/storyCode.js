// Turns each story into a module that can be pasted: its args as props, with the imports and data that it uses.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const parse = (path, text = readFileSync(path, 'utf8')) =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
const bare = (node) =>
  ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node)
    ? bare(node.expression)
    : node;
const isCallOf = (node, names) => ts.isCallExpression(node) && names.includes(node.expression.getText());
const KNOBS = ['text', 'boolean', 'select'];

/** A file's top-level names: its own statements, and what it imports. */
function scopeOf(file) {
  const names = new Map();
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      const { namedBindings, isTypeOnly } = statement.importClause ?? {};
      for (const element of namedBindings?.elements ?? []) {
        names.set(element.name.text, {
          from: statement.moduleSpecifier.text,
          text: (isTypeOnly ? 'type ' : '') + element.getText(),
        });
      }
    }
    for (const { name, initializer } of statement.declarationList?.declarations ?? [statement]) {
      if (name) names.set(name.getText(), { statement, initializer });
    }
  }
  return names;
}

/** An object's fields, with those that it spreads from other stories. */
function fieldsOf(node, scope) {
  const object = node && bare(node);
  if (!object) return new Map();
  if (ts.isIdentifier(object)) return fieldsOf(scope.get(object.text).initializer, scope);
  if (ts.isPropertyAccessExpression(object))
    return fieldsOf(fieldsOf(object.expression, scope).get(object.name.text), scope);
  return new Map(
    object.properties.flatMap((field) =>
      ts.isSpreadAssignment(field)
        ? [...fieldsOf(field.expression, scope)]
        : [[field.name.text, field.initializer ?? (field.body ? field : field.name)]],
    ),
  );
}

/** A node's text, in which `replace` may give other text for any node inside. */
function textOf(node, replace = () => undefined) {
  const own = replace(node);
  if (own !== undefined) return own;
  if (isCallOf(node, ['fn'])) return '() => {}';
  if (isCallOf(node, KNOBS)) return node.arguments.at(-1).getText();
  const source = node.getSourceFile().text;
  let [text, at] = ['', node.getStart()];
  ts.forEachChild(node, (child) => {
    text += source.slice(at, child.getStart()) + textOf(child, replace);
    at = child.end;
  });
  return text + source.slice(at, node.end);
}

function attribute(name, value) {
  if (ts.isMethodDeclaration(value)) {
    const parameters = value.parameters.map((each) => each.getText()).join(', ');
    return `${name}={${value.modifiers ? 'async ' : ''}(${parameters}) => ${textOf(value.body)}}`;
  }
  const text = textOf(value);
  if (text === 'true') return name;
  return /^'[^'"\\&]*'$/.test(text) ? `${name}="${text.slice(1, -1)}"` : `${name}={${text}}`;
}

const attributes = (args, taken = []) =>
  [...args]
    .flatMap(([name, value]) => (taken.includes(name) || isCallOf(value, ['fn']) ? [] : attribute(name, value)))
    .join(' ');

/** An element with its args' children between its tags, as a person would write it. */
function elementOf(tag, props, args) {
  const children = args.get('children');
  if (!children) return `<${tag} ${props} />`;
  const inner = ts.isStringLiteral(children)
    ? children.text
    : /^\(?\s*</.test(children.getText())
      ? textOf(bare(children))
      : `{${textOf(children)}}`;
  return `<${tag} ${props}>${inner}</${tag}>`;
}

const spreadsArgs = (node) => ts.isJsxSpreadAttribute(node) && node.expression.getText() === 'args';

function bodyOf(component, render, args) {
  if (!render) return `{ return ${elementOf(component, attributes(args, ['children']), args)}; }`;
  const text = textOf(render.body, function withArgs(node) {
    if (ts.isJsxSelfClosingElement(node) && args.has('children') && node.attributes.properties.some(spreadsArgs))
      return elementOf(node.tagName.getText(), textOf(node.attributes, withArgs), args);
    if (spreadsArgs(node))
      return attributes(args, [...node.parent.properties.map(({ name }) => name?.getText()), 'children']);
    const knob = ts.isJsxAttribute(node) && node.initializer?.expression;
    if (knob && isCallOf(knob, KNOBS)) return textOf(knob) === 'false' ? '' : attribute(node.name.getText(), knob);
    const isArg = ts.isPropertyAccessExpression(node) && node.expression.getText() === 'args';
    return isArg ? (args.get(node.name.text)?.getText() ?? 'undefined') : undefined;
  });
  return ts.isBlock(render.body) ? text : `{ return ${text}; }`;
}

function namesIn(code) {
  const names = new Set();
  (function visit(node) {
    const { parent } = node;
    const isLabel = parent?.name === node && !ts.isShorthandPropertyAssignment(parent);
    const isTag = parent?.tagName === node && /^[a-z]/.test(node.text);
    if (ts.isIdentifier(node) && !isLabel && !isTag) names.add(node.text);
    ts.forEachChild(node, visit);
  })(parse('example.tsx', code));
  return names;
}

/** Adds what some code uses: an import for a package's name, and the declaration itself for one of the stories' own. */
function gather(names, path, found) {
  const scope = scopeOf(parse(path));
  for (const name of names) {
    const { from, text, statement } = scope.get(name) ?? {};
    if (statement) {
      const own = textOf(statement).replace(/^export /, '');
      if (!found.declarations.has(own)) gather(namesIn(own), path, found);
      found.declarations.add(own);
    } else if (from?.startsWith('.')) {
      gather(
        [name],
        ['.ts', '.tsx'].map((extension) => resolve(dirname(path), from) + extension).find(existsSync),
        found,
      );
    } else if (from) found.imports.set(from, (found.imports.get(from) ?? new Set()).add(text));
  }
  return found;
}

/** The stories of a file that have a docs page, each with its code. */
export async function storiesOf(path) {
  const scope = scopeOf(parse(path));
  const meta = fieldsOf(scope.get('meta').initializer, scope);
  if (meta.get('tags')?.getText().includes('!autodocs')) return [];
  const options = { ...(await resolveConfig(path)), parser: 'typescript', printWidth: 100 };
  const stories = [...scope].filter(([, { statement }]) => statement?.getText().startsWith('export const'));

  return Promise.all(
    stories.map(async ([name, { initializer }]) => {
      const story = fieldsOf(initializer, scope);
      const args = new Map([...fieldsOf(meta.get('args'), scope), ...fieldsOf(story.get('args'), scope)]);
      const example = `export function Example() ${bodyOf(meta.get('component')?.getText(), story.get('render') ?? meta.get('render'), args)}`;
      const { imports, declarations } = gather(namesIn(example), path, { imports: new Map(), declarations: new Set() });
      const lines = [...imports]
        .sort()
        .map(([from, names]) => `import { ${[...names].sort().join(', ')} } from '${from}';`);
      // Functions are hoisted, so helpers such as icons can stand below what the reader came for.
      const helpers = [...declarations].filter((text) => /^(async )?function /.test(text));
      const data = [...declarations].filter((text) => !helpers.includes(text));
      return { name, code: await format([lines.join('\n'), ...data, example, ...helpers].join('\n\n'), options) };
    }),
  );
}
