import { BUILT_IN_ROLES } from '../validation/roles';
import { closest, quote } from '../validation/suggest';
import { camelCase } from '../brand/themeNames';
import type { AnyTheme } from '../themes/Theme';
import type { RoleMap } from '../tokens/findRoles';
import { importTokens } from '../tokens/importTokens';
import { saveThemes, type SaveOptions } from './saveThemes';
import { asJson, printLines, type Terminal } from './terminal';

interface Options extends SaveOptions {
  name?: string;
  map?: string[];
  use?: string[];
  json?: boolean;
}

const MOST_LINES = 30;

/** A role that is not built in becomes an extra role, unless it looks like a slip. */
function readMap(entries: readonly string[]): RoleMap {
  const pairs = entries.map((entry) => {
    const [, typed, path] = /^([^=]+)=(.*\S.*)$/.exec(entry) ?? [];
    if (!typed) throw new Error(`--map is ${quote(entry)}. Give a role and a token: --map action=color.brand`);
    const role = camelCase(typed.trim());
    const meant = role === 'secondary' ? 'secondaryAction' : closest(role, BUILT_IN_ROLES);
    if (meant && meant !== role) throw new Error(`--map names the role ${quote(typed)} (did you mean ${meant}?).`);
    return [role, path!.trim()] as const;
  });
  return new Map(pairs);
}

function section(title: string, lines: readonly string[]): string[] {
  const rest = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  return lines.length ? [`${title}:`, ...[...lines.slice(0, MOST_LINES), ...rest].map((line) => `  ${line}`)] : [];
}

/** One of our own exports may hold any number of themes. Those beyond the first pair go under `others`. */
function asPair(themes: AnyTheme[]): object {
  const light = themes.find(({ mode }) => mode !== 'dark');
  const darks = themes.filter(({ mode }) => mode === 'dark');
  const dark = darks.find(({ name }) => name === `${light?.name}-dark`) ?? darks[0];
  const others = themes.filter((theme) => theme !== light && theme !== dark);
  return { light, dark, ...(others.length > 0 && { others }) };
}

export function importCommand(
  file: string,
  { name, map = [], use, json, ...saving }: Options,
  terminal: Terminal,
): void {
  if (name?.trim() === '') throw new Error('--name is empty. Give some text, such as "acme".');
  const { format, themes, mapped, filled, skipped } = importTokens(file, {
    name: name?.trim(),
    map: readMap(map),
    use,
  });
  printLines(terminal.err, [
    `Read ${file} (${format}).`,
    ...section('Mapped', mapped),
    ...section('Filled in', filled),
    ...section('Skipped', skipped),
  ]);
  if (json) terminal.out(asJson(asPair(themes)));
  else printLines(terminal.out, saveThemes(themes, saving));
}
