// Custom properties from a shadcn theme or a Tailwind `@theme` block, as CSS or as registry JSON.
import postcss, { type Container, type CssSyntaxError, type Root } from 'postcss';
import { isObject, type JsonObject } from './parseJson';
import { MAX_DEPTH } from './readText';
import { some, wordsOf, type Tokens, type TokenSource } from './Token';

/** Which mode a block's properties belong to. `other` is a block such as `.sidebar`, which is neither. */
type Place = 'light' | 'dark' | 'other';

const ROOT = /^(:root|:host|html|body|\*)$/;

function placeOf(prelude: string, outer: Place): Place {
  const plain = prelude.replace(/:not\([^()]*\)/g, '');
  const selectors = plain.split(',').map((selector) => selector.trim().toLowerCase());
  const isRoot = selectors.some((selector) => ROOT.test(selector));
  const words = wordsOf(plain);
  if (words.includes('dark') && !isRoot) return 'dark';
  if (/^@(media|container)/.test(plain) && !words.includes('light')) return 'other';
  return isRoot || plain.startsWith('@') || words.includes('light') ? outer : 'other';
}

export function parseCss(text: string, file: string): Root {
  try {
    // With maps on, PostCSS would open whatever file a sourceMappingURL comment names.
    return postcss.parse(text, { map: false });
  } catch (error) {
    const { line, column, reason } = error as CssSyntaxError;
    throw new Error(`${file}, line ${line}, column ${column}: broken CSS (${reason?.slice(0, 80)}).`, { cause: error });
  }
}

const withDark = (light: Tokens, dark: Tokens): Pick<TokenSource, 'light' | 'dark'> => ({
  light,
  dark: dark.size ? new Map([...light, ...dark]) : undefined,
});

export function cssTokens(text: string, file: string, warn: (note: string) => void): TokenSource {
  const found: Record<Place, Tokens> = { light: new Map(), dark: new Map(), other: new Map() };
  const otherBlocks = new Set<string>();

  function walk(block: Container, prelude: string, place: Place, depth: number): void {
    if (depth > MAX_DEPTH) {
      throw new Error(`${file}, line ${block.source?.start?.line}: nested past the limit of ${MAX_DEPTH} levels.`);
    }
    for (const node of block.nodes ?? []) {
      if (node.type === 'decl' && node.prop.startsWith('--')) {
        if (place === 'other') otherBlocks.add(prelude.replace(/\s+/g, ' ').slice(0, 60));
        const value = node.value.replace(/\/\*[^*]*\*\//g, ' ').replace(/\s+/g, ' ');
        // `@theme inline { --x: var(--x) }` only hands a variable on to Tailwind.
        if (value.trim() !== `var(${node.prop})`) found[place].set(node.prop.normalize('NFKC'), { text: value.trim() });
      } else if (node.type === 'rule' || node.type === 'atrule') {
        const inner = node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`;
        walk(node, inner, placeOf(inner, place), depth + 1);
      }
    }
  }
  walk(parseCss(text, file), '', 'light', 0);

  // A theme may live in one block of its own, such as `.theme-ocean`. Among several, none is the theme.
  const isOnlyBlock = otherBlocks.size === 1 && !found.light.size;
  if (otherBlocks.size && !isOnlyBlock) warn(`properties outside :root, @theme and .dark: ${some([...otherBlocks])}`);
  return { format: 'CSS', ...withDark(isOnlyBlock ? found.other : found.light, found.dark) };
}

export function registryTokens(item: JsonObject): TokenSource {
  const read = (...blocks: string[]): Tokens => {
    const entries = blocks.flatMap((block) => {
      const variables = (item.cssVars as JsonObject)[block];
      return isObject(variables) ? Object.entries(variables) : [];
    });
    const texts = entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
    return new Map(texts.map(([name, value]) => [name.trim().replace(/^(--)?/, '--'), { text: value.trim() }]));
  };
  const name = typeof item.name === 'string' ? item.name : undefined;
  return { format: 'shadcn registry', name, ...withDark(read('theme', 'light'), read('dark')) };
}
