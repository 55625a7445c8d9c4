import { join } from 'node:path';
import { hexOf } from '../../src/color/difference';
import { createCanvas } from '../../src/paints/Canvas';
import { selectedFill } from '../../src/paints/choices';
import { COLOR_STATES, GROUND_COLORS } from '../../src/paints/themeColor';
import { importTokens } from '../../src/tokens/importTokens';
import { tempFolders } from './files';

/** The hex colours that the paints choose for a theme. */
export function painted(theme, role = 'action') {
  const canvas = createCanvas(theme);
  const grounds = Object.entries(GROUND_COLORS).map(([key, choose]) => [key, hexOf(theme, choose(canvas).color)]);
  return {
    ...Object.fromEntries(grounds),
    text: hexOf(theme, COLOR_STATES.text(canvas, 'neutral').color),
    solid: hexOf(theme, selectedFill(canvas, role).fill.color),
  };
}

export function importPaths(paths: string | string[], options = {}) {
  const result = importTokens(paths, { name: 'acme', ...options });
  const [light, dark] = result.themes;
  const solidsOf = (role?: string) => [light, dark].map((theme) => painted(theme, role).solid);
  return { ...result, light, dark, solidsOf, solids: solidsOf() };
}

/** Gives a function that imports some files: as a folder, or those that `only` names. Call it where tests are declared. */
export function tempImports() {
  const folderWith = tempFolders();
  return (files, { only, ...options }: { only?: string[]; use?: string[]; map?: Map<string, string> } = {}) => {
    const folder = folderWith(files);
    const names = only ?? (Object.keys(files).length === 1 ? Object.keys(files) : ['.']);
    return importPaths(
      names.map((name) => join(folder, name)),
      options,
    );
  };
}

/** The options that a line of a report or an error ends with, as a shell would pass them. */
export function hintIn(text: string) {
  const [, flag, quoted, plain] = /--(map|use) (?:'(.*)'|(\S+))$/.exec(text)!;
  const value = quoted?.replaceAll(`'\\''`, `'`) ?? plain;
  return flag === 'use' ? { use: [value] } : { map: new Map([value.split(/=(.*)/, 2)]) };
}
