// Flattens a JSON tree of tokens: DTCG, Tokens Studio's `value` and `type`, or bare strings.
import { quote } from '../validation/suggest';
import { cssFromDtcg } from './dtcgColor';
import { isObject, newObject, type JsonObject } from './parseJson';
import { MAX_DEPTH } from './readText';
import { groupPath, type Token, type Tokens } from './Token';

const MAX_PATH = 1000;
/** `$extends` can multiply a small file many times over. */
const MAX_INHERITED = 1_000_000;

const isLegacyToken = (node: JsonObject): boolean =>
  'value' in node && (typeof node.type === 'string' || !isObject(node.value));

const isToken = (node: unknown): boolean =>
  !isObject(node) || '$value' in node || '$ref' in node || isLegacyToken(node);

/** Later trees win, token by token. The trees themselves are left as they are. */
export function mergeTrees(trees: readonly JsonObject[], onEntry?: () => void): JsonObject {
  if (trees.length === 1) return trees[0]!;
  const layers = new Map<string, unknown[]>();
  for (const tree of trees) {
    for (const key in tree) {
      onEntry?.();
      const below = layers.get(key);
      if (below && !isToken(tree[key]) && !isToken(below[0])) below.push(tree[key]);
      else layers.set(key, [tree[key]]);
    }
  }
  const merged = newObject();
  for (const [key, nodes] of layers) merged[key] = nodes[1] ? mergeTrees(nodes as JsonObject[], onEntry) : nodes[0];
  return merged;
}

export function decodeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A name such as "50%" is not percent-encoding.
    return text;
  }
}

/** The keys in a JSON Pointer such as `#/color/blue`. */
export const pointerKeys = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => decodeUri(key).replaceAll('~1', '/').replaceAll('~0', '~'));

export const nodeAt = (root: unknown, keys: readonly string[]): unknown =>
  keys.reduce((node, key) => (node && Object.hasOwn(node, key) ? (node as JsonObject)[key] : undefined), root);

/** A value, or what its `$ref` points at. */
function followed(value: unknown, root: JsonObject): unknown {
  for (let hops = 0; isObject(value) && typeof value.$ref === 'string' && hops < MAX_DEPTH; hops++) {
    value = value.$ref.startsWith('#') ? nodeAt(root, pointerKeys(value.$ref)) : undefined;
  }
  return value;
}

function readValue(value: unknown, root: JsonObject): Token {
  if (typeof value === 'string' || typeof value === 'number') return { text: String(value).trim() };
  if (!isObject(value)) return { text: '' };

  if (typeof value.$ref === 'string') {
    if (!value.$ref.startsWith('#')) {
      return { text: '', problem: `refers to ${quote(value.$ref)}, outside the file, which is never followed` };
    }
    const keys = pointerKeys(value.$ref);
    if (keys.at(-1) === '$value') keys.pop();
    if (!keys.includes('$value')) return { text: `{${keys.join('.')}}` };
    const part = followed(value, root);
    return readValue(isObject(part) && '$ref' in part ? undefined : part, root);
  }
  if (typeof value.value === 'number' && typeof value.unit === 'string') return { text: value.value + value.unit };
  if (!('colorSpace' in value || 'hex' in value)) return { text: '' };

  const components = followed(value.components ?? value.channels, root);
  const parts = Array.isArray(components) ? components.slice(0, 4).map((part) => followed(part, root)) : undefined;
  return { text: cssFromDtcg({ ...value, components: parts, alpha: followed(value.alpha, root) }) };
}

function readToken(node: unknown, groupType: unknown, root: JsonObject): Token {
  const fields = isObject(node) ? node : { value: node };
  const token = readValue('$ref' in fields ? fields : (fields.$value ?? fields.value), root);
  const type = fields.$type ?? fields.type ?? groupType;
  if (typeof type === 'string') token.type = type.trim().toLowerCase();
  if (nodeAt(fields, ['$extensions', 'studio.tokens', 'modify'])) {
    token.problem = 'has a Tokens Studio colour modifier, which is not applied; export resolved values';
  }
  return token;
}

export function jsonTokens(root: JsonObject): Tokens {
  const tokens: Tokens = new Map();
  let inherited = 0;
  function countInherited(): void {
    if (++inherited > MAX_INHERITED) throw new Error('$extends makes over a million tokens. Use fewer levels of it.');
  }

  function withBases(group: JsonObject, path: string): JsonObject {
    const chain = [group];
    const names = [path];
    for (let link = group.$extends; link !== undefined; link = chain[0]!.$extends) {
      const target = String(isObject(link) ? link.$ref : link);
      const keys = target.startsWith('#') ? pointerKeys(target) : target.replace(/^\{|\}$/g, '').split('.');
      const base = nodeAt(root, keys);
      names.push(keys.join('.'));
      if (isToken(base)) throw new Error(`${path} extends ${quote(target)}, which is not a group in these files.`);
      if (chain.includes(base as JsonObject) || chain.length > MAX_DEPTH) {
        throw new Error(`$extends goes in a cycle, or past ${MAX_DEPTH} levels: ${names.join(' → ')}.`);
      }
      chain.unshift(base as JsonObject);
    }
    return mergeTrees(chain, countInherited);
  }

  function walk(node: unknown, path: string, groupType: unknown, depth: number, isCopy: boolean): void {
    if (isCopy) countInherited();
    if (path.length > MAX_PATH) throw new Error(`the path ${quote(path)} is over ${MAX_PATH} characters. Shorten it.`);
    if (depth > MAX_DEPTH) throw new Error(`$extends nests ${quote(path)} past ${MAX_DEPTH} levels. Look for a cycle.`);
    if (depth && isToken(node)) return void tokens.set(groupPath(path), readToken(node, groupType, root));

    const group = withBases(node as JsonObject, path);
    const keys = Object.keys(group).filter((key) => key === '$root' || !key.startsWith('$'));
    if (depth && !keys.length && group.$type) tokens.set(path, readToken(group, groupType, root));
    for (const key of keys) {
      const inner = depth ? `${path}.${key.trim()}` : key.trim();
      walk(group[key], inner, group.$type ?? groupType, depth + 1, isCopy || group !== node);
    }
  }

  walk(root, '', undefined, 0, false);
  return tokens;
}
