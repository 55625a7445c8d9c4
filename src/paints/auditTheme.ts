import type { AnyTheme, Role } from '../themes/Theme';
import { NON_TEXT, type Choice } from './Canvas';
import { assertTheme } from './defineTheme';
import { everyPainting, type Painting } from './everyPainting';

/** Two colours that meet on screen. Colours are named as in classes: `blue-800`, `white`. */
export interface AuditPair {
  paint: Painting['paint'];
  role: Role;
  /** What the component lies on: `page` (surfaces too), `inverted` or a role's tint. */
  ground: string;
  /** `rest`, or the variant: `hover`, `active`, `aria-pressed`… */
  state: string;
  /** `graphic` covers control boundaries, state marks and focus rings. */
  kind: 'text' | 'graphic';
  foreground: string;
  background: string;
  /** The lower of the ratios on Tailwind 4 and 3.4, to two decimals. */
  ratio: number;
  required: number;
  passes: boolean;
  /** Says which colour differs from the one that the theme asked for, if any does. */
  adjustment?: string;
}

const moved = (what: string, choice: Choice | undefined): string[] =>
  choice?.wanted && choice.wanted !== choice.color ? [`${what} moved from ${choice.wanted} to ${choice.color}`] : [];

function* pairsOf({ paint, role, ground, canvas, strokes }: Painting): Generator<AuditPair> {
  for (const [utility, choice] of strokes) {
    const { color: foreground, over = [], required = NON_TEXT } = choice;
    const prefix = utility.slice(0, utility.lastIndexOf(':') + 1);
    const kind = required > NON_TEXT ? 'text' : 'graphic';
    const fill = strokes.find(([other, { color }]) => other === `${prefix}bg` && over.includes(color))?.[1];
    const adjustment = [...moved('fill', fill), ...moved(kind === 'text' ? 'label' : 'colour', choice)].join('; ');

    for (const background of over) {
      const ratio = canvas.ratio(foreground, background);
      const state = prefix.slice(0, -1) || 'rest';
      const pair = { paint, role, ground, state, kind, foreground, background, required } as const;
      yield {
        ...pair,
        ratio: Math.round(ratio * 100) / 100,
        passes: ratio >= required,
        ...(adjustment && { adjustment }),
      };
    }
  }
}

/** Every colour pair that a theme's paints can show. A pair that repeats on another ground is listed once. */
export function auditTheme(theme: AnyTheme): AuditPair[] {
  assertTheme(theme);
  const pairs = new Map<string, AuditPair>();
  for (const painting of everyPainting(theme)) {
    for (const pair of pairsOf(painting)) {
      // A colour that does not come from the role, such as the ring's, would otherwise repeat under each role.
      const shade = `${painting.canvas.shade(pair.role)}-`;
      const usesRole = [pair.foreground, pair.background].some((color) => color.startsWith(shade));
      const key = [pair.paint, usesRole && pair.role, pair.state, pair.foreground, pair.background].join();
      if (!pairs.has(key)) pairs.set(key, pair);
    }
  }
  return [...pairs.values()];
}
