import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';

const textOf = (node: ReactNode): string =>
  Children.toArray(node)
    .map((child) => (isValidElement<{ children?: ReactNode }>(child) ? textOf(child.props.children) : String(child)))
    .join('');

/** No less than a text's width in em, in the widest of the usual bold fonts. */
const widthOf = (text: string): number =>
  [...text].reduce(
    (sum, letter) => sum + (/[\s.,:'’]/.test(letter) ? 0.36 : /[\da-z\p{Sc}-]/u.test(letter) ? 0.68 : 1),
    0,
  );

/**
 * Shrinks a figure to its box, so that it stays on one line. CSS does it, so a server's HTML is right too.
 * Words still wrap at spaces, and at half the size it gives up and breaks. Its parent must be a one-column grid.
 */
export function FittedFigure({ children }: { children: ReactNode }): ReactElement {
  const text = textOf(children);
  const longest = Math.max(...text.split(/ (?=\p{L}{3})/u).map(widthOf));
  if (!longest) return <span>{children}</span>;
  return (
    // A size container has no width of its own, so it is told the one to ask for.
    <span
      suppressHydrationWarning
      style={{ containerType: 'inline-size', containIntrinsicInlineSize: `${widthOf(text).toFixed(2)}em` }}
    >
      <span suppressHydrationWarning style={{ fontSize: `clamp(0.5em, ${(100.5 / longest).toFixed(2)}cqi, 1em)` }}>
        {children}
      </span>
    </span>
  );
}
