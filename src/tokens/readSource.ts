// Tells a file's format from its content, and reads it as data. Nothing here runs a file.
import { basename, join } from 'node:path';
import { quote } from '../validation/suggest';
import type { AnyTheme } from '../themes/Theme';
import { cssTokens, registryTokens } from './cssTokens';
import { isExport, themesFromExport } from './exportFormat';
import { jsonTokens, mergeTrees } from './jsonTokens';
import { isObject, parseJson, type JsonObject } from './parseJson';
import { isFolder, textReader } from './readText';
import { isResolver, resolverTrees } from './resolverTrees';
import { isStudioFile, studioFile, studioFolder, studioTrees } from './studioTrees';
import type { Mode, TokenSource } from './Token';
import type { Chooser } from './variants';

/** Tokens in which to find roles, or the finished themes of one of our own exports. */
export type Source = TokenSource | { format: string; themes: AnyTheme[] };

const STUDIO_THEMES = '$themes.json';

function isJson(path: string, text: string): boolean {
  if (/\.(jsonc?|tokens)$/i.test(path)) return true;
  return (
    !/\.css$/i.test(path) &&
    /^(\{|\[\s*\{)/.test(
      text
        .slice(0, 4096)
        .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
        .trim(),
    )
  );
}

function byMode(format: string, treesOf: (mode: Mode) => JsonObject[]): TokenSource {
  const [light, dark] = [treesOf('light'), treesOf('dark')];
  const differs = light.length !== dark.length || light.some((tree, index) => tree !== dark[index]);
  return { format, light: jsonTokens(mergeTrees(light)), dark: differs ? jsonTokens(mergeTrees(dark)) : undefined };
}

export function readSource(given: string, variants: Chooser, warn: (note: string) => void): Source {
  const path = isFolder(given) ? join(given, STUDIO_THEMES) : given;
  if (/\.[cm]?[jt]sx?$/i.test(path)) {
    throw new Error(`${path} is code, and an import never runs a file. Save its colours as JSON or CSS.`);
  }

  const readText = textReader(warn);
  const text = readText(path);
  if (!text.trim()) throw new Error(`${path} is empty.`);
  if (!isJson(path, text)) return cssTokens(text, path, warn);

  const document = parseJson(text, path, warn);
  const documents = new Map([[path, document]]);
  function readJson(file: string): unknown {
    if (!documents.has(file)) documents.set(file, parseJson(readText(file), file, warn));
    return documents.get(file);
  }

  if (basename(path) === STUDIO_THEMES) {
    const studio = studioFolder(path, readJson);
    return byMode('Tokens Studio', (mode) => studioTrees(studio, mode, variants, warn));
  }
  if (!isObject(document)) throw new Error(`${path} holds ${quote(document)}. A token file holds an object.`);
  if (isExport(document)) return { format: 'Rolewind export', themes: themesFromExport(document, warn) };
  if (isObject(document.cssVars)) return registryTokens(document);
  if (isStudioFile(document)) {
    return byMode('Tokens Studio', (mode) => studioTrees(studioFile(document), mode, variants, warn));
  }
  if (!isResolver(document)) return { format: 'JSON tokens', light: jsonTokens(document) };

  const name = typeof document.name === 'string' ? document.name : undefined;
  return { ...byMode('DTCG resolver', (mode) => resolverTrees(path, mode, variants, readJson)), name };
}
