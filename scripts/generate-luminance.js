// Writes luminanceTable.ts and hexTable.ts in src/color from Tailwind's palettes. With --print it prints them instead.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { clampRgb, formatHex, rgb, wcagLuminance } from 'culori';

const require = createRequire(import.meta.url);
const tailwind4 = require('tailwindcss/colors');
const tailwind3 = require('tailwindcss3/colors');

const level = (color) => (Math.log(wcagLuminance(color) / 0.05 + 1) / Math.log(21)) * 1295;

// Midway between the exact colour and its 8-bit rounding, since a checker may measure either.
function roundedLevel(color) {
  const clipped = clampRgb(rgb(color));
  return Math.round((level(clipped) + level(formatHex(clipped))) / 2);
}

function offsetLetter(offset) {
  if (offset < -18 || offset > 33)
    throw new Error(`The versions differ by ${offset} levels. Widen the table's format.`);
  return String.fromCharCode(58 + offset);
}

const shades = Object.keys(tailwind4).filter((shade) => typeof tailwind4[shade] === 'object');
const rows = shades.map((shade) => {
  const [four, three] = [tailwind4[shade], tailwind3[shade] ?? tailwind4[shade]].map((steps) =>
    Object.values(steps).map(roundedLevel),
  );
  const digits = four.map((each) => each.toString(36).padStart(2, '0'));
  return `  ${shade}: '${[...digits, ...three.map((each, at) => offsetLetter(each - four[at]))].join('')}',`;
});

const source = `// Written by \`npm run generate:luminance\`.
import type { Shade } from '../themes/Theme';

/** Each step's level (see contrast.ts) on Tailwind 4 as two base-36 digits, then each one's offset on 3.4, with \`:\` for 0. */
export const luminanceTable: Record<Shade, string> = {
${rows.join('\n')}
};
`;

const hexes = (shade) => Object.values(tailwind4[shade]).map((color) => formatHex(clampRgb(rgb(color))).slice(1));

const hexSource = `// Written by \`npm run generate:luminance\`.
import type { Shade } from '../themes/Theme';

/** Tailwind 4's eleven steps of each shade, as six hex digits each. */
export const hexTable: Record<Shade, string> = {
${shades.map((shade) => `  ${shade}: '${hexes(shade).join('')}',`).join('\n')}
};
`;

for (const [name, text] of Object.entries({ luminanceTable: source, hexTable: hexSource })) {
  if (process.argv.includes('--print')) process.stdout.write(text);
  else writeFileSync(new URL(`../src/color/${name}.ts`, import.meta.url), text);
}
