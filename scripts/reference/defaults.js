// A prop's default: from its recipe or its destructuring, else from "Default: …" in its JSDoc.
import ts from 'typescript';

const STATED = /\s*Default: (.+?)\.$/s;
const plain = (text) => text.replace(/^[`'"]|[`'"]$/g, '');

/** `defaults: { size: 'md' }`, for a prop that is declared as one of that recipe's variants. */
function recipeDefault(declaration, name) {
  const variants = declaration.parent?.parent;
  if (!variants || !ts.isPropertyAssignment(variants) || variants.name.getText() !== 'variants') return undefined;
  const field = (object, key) => object?.properties.find((each) => each.name?.getText() === key)?.initializer;
  return field(field(variants.parent, 'defaults'), name)?.getText();
}

/** `{ delay = 400 }` in the component's own function. */
function destructuredDefault(node, name) {
  const value = ts.isBindingElement(node) && (node.propertyName ?? node.name).getText() === name && node.initializer;
  if (value) return /^(\d+|'[^']*'|true|false)$/.test(value.getText()) ? value.getText() : undefined;
  return ts.forEachChild(node, (child) => destructuredDefault(child, name));
}

/** A prop's description without its default, and that default as Markdown. It throws if JSDoc and code disagree. */
export function splitDefault(symbol, description, type, component) {
  const { name, declarations = [] } = symbol;
  const stated = STATED.exec(description)?.[1];
  const inCode =
    (component && destructuredDefault(component, name)) ??
    declarations.map((each) => recipeDefault(each, name)).find(Boolean);
  if (stated && inCode && plain(stated) !== plain(inCode)) {
    throw new Error(
      `${component?.name.getText()}'s ${name} has the default ${inCode}, but its JSDoc says ${stated}. Correct one.`,
    );
  }
  const tagged =
    ts.displayPartsToString(symbol.getJsDocTags().find((tag) => tag.name === 'default')?.text) || undefined;
  // A controlled state has no default: without it, the component keeps its own.
  const isOff =
    type === 'boolean' && !/^(Controls|Puts|Makes it)/.test(description) && !/^(open|checked)$/.test(name)
      ? 'false'
      : undefined;
  const value = inCode ?? (stated ? undefined : (tagged ?? isOff));
  return {
    description: description.replace(STATED, ''),
    default: value === undefined ? stated : `\`${plain(value)}\``,
  };
}
