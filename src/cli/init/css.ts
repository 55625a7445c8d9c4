import { parse, type AtRule, type Node, type Root, type Rule } from 'postcss';
import { ifUnderstood, NotUnderstood, type Plan } from './Plan';

export function parseCss(text: string): Root {
  try {
    return parse(text, { map: false });
  } catch (error) {
    throw new NotUnderstood(`it cannot be parsed: ${(error as Error).message.replace('<css input>:', 'line ')}`);
  }
}

export const spanOf = ({ source }: Node): [number, number] => [source!.start!.offset, source!.end!.offset];

/** The first quoted text in an at-rule, such as the path of an `@import`. */
export const targetOf = ({ params }: AtRule): string => /['"]([^'"]*)/.exec(params)?.[1] ?? '';

/** Every rule of a style sheet, or none if it cannot be read. */
export function rulesIn(plan: Plan, path: string): Rule[] {
  const rules: Rule[] = [];
  ifUnderstood(() => parseCss(plan.read(path)))?.walkRules((rule) => void rules.push(rule));
  return rules;
}
