import { formatHex, interpolate } from 'culori';
import { STRUCTURAL_UTILITIES } from '../../src/tailwind/structuralUtilities';

const INNERMOST = /color-mix\(in srgb,(#\w+),(#\w+) var\(([\w-]+),(\d+%)\)\)/;

/** An edge's colour as CSS works it out, inside an element with these classes. */
export function pickedInside(classes: string, css: string): string {
  const shares = Object.assign({}, ...classes.split(' ').map((name) => STRUCTURAL_UTILITIES[`.${name}`]));
  const mixed = css.replace(INNERMOST, (_, from, to, share, usual) =>
    formatHex(interpolate([from, to])(parseFloat(shares[share] ?? usual) / 100)),
  );
  return mixed === css ? css : pickedInside(classes, mixed);
}
