// Tailwind leaves a plugin's nested rules as they are, and older bundlers cannot read those.
import { parse, Rule, type ChildNode } from 'postcss';

/** The nodes of a block under these selectors, with no rule inside another. */
function flattened(nodes: readonly ChildNode[], selectors: string[]): ChildNode[] {
  const flat: ChildNode[] = [];
  let open: Rule | undefined;
  for (const node of nodes) {
    if (node.type === 'rule') {
      const inner = node.selectors.flatMap((own) =>
        selectors.map((outer) => (/(?<!\\)&/.test(own) ? own.replace(/(?<!\\)&/g, () => outer) : `${outer} ${own}`)),
      );
      flat.push(...flattened(node.nodes, inner));
    } else if (node.type === 'atrule') {
      flat.push(node.clone({ nodes: [] }).append(flattened(node.nodes ?? [], selectors)));
    } else {
      if (!open || flat.at(-1) !== open) flat.push((open = new Rule({ selectors })));
      open.append(node.clone());
    }
  }
  return flat;
}

/** Tailwind writes each step of spacing as a product, such as `calc(0.25rem * 6)`. */
const multiplied = (value: string): string =>
  value.replace(/calc\(0\.25rem \* (-?[\d.]+)\)/g, (_, steps: string) => `${+steps / 4}rem`);

/** A compact sheet with no nesting, and one rule on each line. */
export function flattenRules(css: string): string {
  const sheet = parse(css);
  sheet.walkRules((rule) => {
    if (rule.some(({ type }) => type === 'rule' || type === 'atrule'))
      rule.replaceWith(flattened(rule.nodes, rule.selectors));
  });
  sheet.walkDecls((declaration) => void (declaration.value = multiplied(declaration.value)));
  sheet.walk((node) => {
    if (node.type === 'decl') node.raws = { ...node.raws, before: '', between: ':' };
    else if (node.type !== 'comment') node.raws = { before: '\n', between: '', after: '', semicolon: false };
  });
  return sheet.toString();
}
