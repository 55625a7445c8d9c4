import type { Program } from '@babel/types';
import MagicString from 'magic-string';
import { findAll, parseCode } from './syntax';

export interface CodeStyle {
  quote: string;
  semicolon: string;
  indent: string;
  newline: string;
}

export const DEFAULT_STYLE: CodeStyle = { quote: "'", semicolon: ';', indent: '  ', newline: '\n' };

const ENDS_IN_SEMICOLON = /^(Import|Variable|Expression|ExportAll)/;

export const newlineOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

/** The first indent in a text, apart from that of a block comment. */
export const indentOf = (text: string): string | undefined => /^(\t| +)(?![\s*])/m.exec(text)?.[1];

/** A file's own habits. Where it shows none, those of `fallback` apply. */
export function styleOf(text: string, program: Program, fallback = DEFAULT_STYLE): CodeStyle {
  const [string] = findAll(program, 'StringLiteral', ({ type }) => type !== 'JSXAttribute');
  const statement =
    program.body.find(({ type }) => ENDS_IN_SEMICOLON.test(type)) ??
    program.body.find((node) => node.type === 'ExportDefaultDeclaration' && !/Declaration/.test(node.declaration.type));
  return {
    quote: string ? text[string.start!]! : fallback.quote,
    semicolon: statement ? (text[statement.end! - 1] === ';' ? ';' : '') : fallback.semicolon,
    indent: indentOf(text) ?? fallback.indent,
    newline: newlineOf(text),
  };
}

/** A string literal, whatever the text holds. */
export function quoted(text: string, { quote }: Pick<CodeStyle, 'quote'>): string {
  const json = JSON.stringify(text);
  return quote === '"' ? json : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** A new file of ours, written in the default style, in the app's. */
export function restyle(code: string, path: string, style: CodeStyle): string {
  const edited = new MagicString(code);
  for (const { start, end } of findAll(parseCode(code, path), 'StringLiteral')) {
    const inner = code.slice(start! + 1, end! - 1);
    if (style.quote === '"' && !inner.includes('"')) edited.update(start!, end!, `"${inner}"`);
  }
  return edited
    .toString()
    .replace(/;$/gm, style.semicolon)
    .replace(/^( {2})+/gm, (spaces) => style.indent.repeat(spaces.length / 2))
    .replaceAll('\n', style.newline);
}
