// PostCSS exports its parsers for syntaxes to extend, with no types.
declare module 'postcss/lib/parser' {
  import type { AnyNode, Container, Input } from 'postcss';

  export default class Parser {
    constructor(input: Input);
    current: Container;
    init(node: AnyNode, offset: number): void;
    parse(): void;
  }
}

declare module 'postcss-scss/lib/scss-parser' {
  export { default } from 'postcss/lib/parser';
}
