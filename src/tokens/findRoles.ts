// Gives each role the swatch that `--map` names, or else the one whose name suits it best.
import { toneOf } from '../color/colorSpaces';
import { readColor } from '../color/readColor';
import { typedShade } from '../brand/roleColor';
import { BUILT_IN_ROLES, type BuiltInRole } from '../validation/roles';
import { closest, quote } from '../validation/suggest';
import { matchName, type NameMatch } from './roleNames';
import type { Swatch, Swatches } from './swatches';
import { groupPath, wordsOf, type Mode } from './Token';

/** Token paths, or colours, by role. */
export type RoleMap = ReadonlyMap<string, string>;

type Candidate = NameMatch & { swatch: Swatch };

const MOST_LISTED = 20;

/** How a path is written after `--map`. */
export const shownPath = (path: string): string => path || '.';

const forShell = (text: string): string => (/^[\w.=/-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

/** Why an import cannot go on, with the file's colours and the option that chooses one. */
function askForMap(problem: string, role: string, swatches: Iterable<Swatch>): Error {
  const all = [...swatches].filter(({ isDoubtful }) => !isDoubtful);
  const usable = all.filter((swatch) => !swatch.problem);
  const faults = all.filter((swatch) => swatch.problem && !problem.includes(swatch.problem)).slice(0, 5);
  const lines = [
    problem,
    ...faults.map(({ path, problem: fault }) => `${shownPath(path)} ${fault}.`),
    usable.length ? 'The candidates are:' : 'The file has no usable colours.',
    ...usable.slice(0, MOST_LISTED).map(({ path, color }) => `  ${shownPath(path)}  ${color ?? '(a scale)'}`),
    ...(usable.length > MOST_LISTED ? [`  and ${usable.length - MOST_LISTED} more`] : []),
    `Choose with: --map ${forShell(`${role}=${usable[0] ? shownPath(usable[0].path) : '#e4002b'}`)}`,
  ];
  return new Error(lines.join('\n'));
}

/** The swatch at a path, however the path is punctuated. A colour or a shade stands for itself. */
function lookUp({ all, steps }: Swatches, typed: string): Swatch | undefined {
  const path = typed === '.' ? '' : groupPath(typed.replace(/^\{|\}$/g, ''));
  const exact = all.get(path) ?? steps.get(path);
  if (exact) return exact;
  const words = wordsOf(path).join();
  const known = typed.startsWith('#') ? [] : [...all.values(), ...steps.values()];
  const loose = known.find(
    (swatch) =>
      wordsOf(swatch.path)
        .join()
        .replace(/^color,/, '') === words.replace(/^color,/, ''),
  );
  if (loose) return loose;
  const { color, problem } = readColor(typed);
  if (typedShade(typed) ?? color) return { path: '--map', color: typedShade(typed) ?? color };
  return problem?.includes('see-through') ? { path: typed, problem: `is a colour ${problem}` } : undefined;
}

function mapped(swatches: Swatches, role: string, typed: string): Swatch {
  const swatch = lookUp(swatches, typed);
  if (swatch && !swatch.problem) return swatch;
  const guess =
    !swatch &&
    closest(
      typed,
      [...swatches.all.keys()].slice(0, 2000).map((path) => path.slice(0, 64)),
    );
  const problem = swatch
    ? `${swatch.path} cannot be the ${role} colour: it ${swatch.problem}.`
    : `--map names ${quote(typed)}, which is not a colour in the file${guess ? ` (did you mean ${guess}?)` : ''}.`;
  throw askForMap(problem, role, swatches.all.values());
}

/** shadcn's `secondary` and `accent`, and many a `background.danger`, are surfaces and not the colour of a button. */
function surfaceProblem({ swatch: { color }, isGround }: Candidate, role: BuiltInRole): string | undefined {
  if (!color || role === 'action' || role === 'neutral') return undefined;
  const { l, c } = toneOf(color);
  const isPale = l > 0.88 && c < 0.1;
  const isSurface = role === 'secondaryAction' ? isPale || c < 0.05 : isGround && isPale;
  return isSurface ? `is ${color}, a surface colour that is too pale or grey for the ${role} role` : undefined;
}

function candidatesOf({ all }: Swatches, mode: Mode): Candidate[] {
  const candidates = [...all.values()].flatMap((swatch) => {
    const match = matchName(swatch.path, mode);
    if (!match || (swatch.isDoubtful && match.isVague)) return [];
    // One named colour says more than a bare scale, and a group's own token more than its `default`.
    const isSecondBest =
      (swatch.scale && !swatch.color) || all.get(/^(.+)\.default$/.exec(swatch.path)?.[1] ?? '')?.color;
    return [{ ...match, swatch, cost: match.cost + (isSecondBest ? 0.5 : 0) }];
  });
  return candidates.sort((a, b) => a.cost - b.cost);
}

function findAction(swatches: Swatches, candidates: Candidate[]): Swatch {
  const [best, next] = candidates.filter(({ role }) => role === 'action');
  const everything = [...swatches.all.values()].filter(({ isDoubtful }) => !isDoubtful);
  if (best?.swatch.problem) {
    const problem = `${best.swatch.path} cannot be the action colour: it ${best.swatch.problem}.`;
    throw askForMap(problem, 'action', everything);
  }
  const isTie =
    best?.isVague && next?.cost === best.cost && (!best.swatch.color || next.swatch.color !== best.swatch.color);
  if (best && !isTie) return best.swatch;
  if (best) {
    const tied = candidates.filter(({ role, cost }) => role === 'action' && cost === best.cost);
    throw askForMap(
      'several tokens could be the action colour.',
      'action',
      tied.map(({ swatch }) => swatch),
    );
  }

  // A file that is one palette is the brand's, whatever it calls itself.
  const [only] = everything;
  if (everything.length === 1 && only!.scale && !only!.problem) return only!;
  throw askForMap('found no action colour: no token is named primary, brand, accent or action.', 'action', everything);
}

/** In dark mode a role that cannot be found is no error, since the light colour stands in. */
export function findRoles(
  swatches: Swatches,
  mode: Mode,
  map: RoleMap,
  warn: (note: string) => void,
): Map<string, Swatch> {
  const candidates = candidatesOf(swatches, mode);
  const found = new Map<string, Swatch>();
  for (const [role, typed] of map) {
    const swatch = mode === 'light' ? mapped(swatches, role, typed) : lookUp(swatches, typed);
    if (swatch?.problem) warn(`${swatch.path} ${swatch.problem}`);
    else if (swatch) found.set(role, swatch);
  }
  if (mode === 'light' && !map.has('action')) found.set('action', findAction(swatches, candidates));

  for (const role of BUILT_IN_ROLES) {
    if (found.has(role) || map.has(role)) continue;
    const action = found.get('action');
    const isFree = ({ swatch }: Candidate): boolean =>
      swatch !== action && (!swatch.color || swatch.color !== action?.color);
    const spareAccents = role === 'secondaryAction' ? candidates.filter((each) => each.isAccent && isFree(each)) : [];
    const own = candidates.filter((each) => each.role === role && each.swatch !== action);

    for (const candidate of [...own, ...spareAccents]) {
      const problem = candidate.swatch.problem ?? surfaceProblem(candidate, role);
      if (problem) warn(`${candidate.swatch.path} ${problem}`);
      else found.set(role, candidate.swatch);
      if (!problem || role === 'action') break;
    }
  }
  return found;
}
