// Which role a token's name suggests, and how strongly.
import type { BuiltInRole } from '../validation/roles';
import { wordsOf, type Mode } from './Token';

/** The usual names of each role, best first. A state comes before `action`: `danger.primary` is a danger colour. */
const NAMES: Record<BuiltInRole, string[]> = {
  danger: ['danger', 'destructive', 'error', 'critical', 'negative'],
  warning: ['warning', 'warn', 'caution', 'attention', 'notice'],
  success: ['success', 'positive'],
  info: ['info', 'information', 'informative'],
  neutral: ['neutral', 'neutrals', 'gray', 'grey'],
  secondaryAction: ['secondary'],
  action: ['action', 'primary', 'brand', 'interactive', 'cta', 'accent'],
};

/** With no better name in the file, a palette's own red is its danger colour. */
const HUES: Partial<Record<BuiltInRole, string[]>> = {
  danger: ['red'],
  warning: ['yellow', 'amber'],
  success: ['green'],
  neutral: ['slate', 'zinc', 'stone'],
};

const set = (words: string): Set<string> => new Set(words.split(' '));
/** Words that say nothing of a token's use. */
const FILLER = set(
  'color colors colour colours palette palettes theme themes extend tokens global core base default main semantic ' +
    'sys ref md system status state feedback primitive primitives mode scheme schemes button btn solid rest enabled fill',
);
const GROUNDS = set('background bg surface');
/** Words that mark a colour for some other use than a fill at rest. */
const OTHER_USES = set(
  'foreground fg text on content contrast icon border stroke outline ring shadow sidebar chart container hover ' +
    'hovered active pressed focus focused disabled subtle subtlest muted inverse tertiary font gradient alpha',
);

export interface NameMatch {
  role: BuiltInRole;
  /** Lower is better. */
  cost: number;
  /** The name has words that mean nothing to us, such as the `ocean` in `brand.ocean`. */
  isVague: boolean;
  /** It names a background, which may be a pale tint of the role. */
  isGround: boolean;
  isAccent: boolean;
}

const ROLES = Object.keys(NAMES) as BuiltInRole[];
const ROLE_WORDS = new Set(Object.values(NAMES).flat());

function roleIn(words: string[], names: typeof HUES): [BuiltInRole, number] | undefined {
  for (const role of ROLES) {
    const rank = names[role]?.findIndex((name) => words.includes(name)) ?? -1;
    if (rank >= 0) return [role, rank];
  }
  return undefined;
}

export function matchName(path: string, mode: Mode): NameMatch | undefined {
  const all = wordsOf(path);
  // shadcn has no neutral, but its muted text is a middle step of one.
  if (all.slice(-2).join() === 'muted,foreground' && !all.includes(mode === 'light' ? 'dark' : 'light')) {
    return { role: 'neutral', cost: 900, isVague: false, isGround: false, isAccent: false };
  }

  // Before the role, `dark` is a mode. After it, as in `primary.dark`, it is a darker variant.
  const roleAt = all.findIndex((word) => ROLE_WORDS.has(word));
  const isMode = (word: string, at: number): boolean => /^(light|dark)$/.test(word) && (roleAt < 0 || at < roleAt);
  const modeWord = all.find(isMode);
  if (modeWord && modeWord !== mode) return undefined;
  const words = all.filter((word, at) => !isMode(word, at) && !FILLER.has(word));
  if (words.some((word) => OTHER_USES.has(word))) return undefined;

  const named = roleIn(words, NAMES);
  const [role, rank] = named ?? roleIn(words, HUES) ?? [];
  if (!role) return undefined;

  // `background.primary` is the page, and `danger.secondary` a tint.
  const isGround = words.some((word) => GROUNDS.has(word));
  const isButton = all.some((word) => /^(button|btn|action|interactive)$/.test(word));
  const isOrdinal =
    role === 'secondaryAction' || (role === 'action' && !words.some((word) => /^(brand|accent)$/.test(word)));
  if (isGround && isOrdinal && !isButton) return undefined;
  if (role !== 'secondaryAction' && words.includes('secondary')) return undefined;

  const unknown = words.filter((word) => !ROLE_WORDS.has(word) && !GROUNDS.has(word)).length - (named ? 0 : 1);
  const isAccent = role === 'action' && words.includes('accent') && !words.includes('primary');
  const cost = (named ? 0 : 500) + unknown * 100 + (isAccent ? NAMES.action.length : rank!) * 10;
  return { role, cost: cost + (modeWord ? -1 : 0), isVague: unknown > 0, isGround, isAccent };
}
