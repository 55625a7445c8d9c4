// The provider paints the page light or dark. The app's own colours must go with it, or text would vanish.
import MagicString from 'magic-string';
import type { AtRule, Rule } from 'postcss';
import { isScript, isStyleSheet, sourceFiles, textOf } from './appFiles';
import { newlineOf } from './codeStyle';
import { parseCss, rulesIn, spanOf } from './css';
import type { App } from './detectApp';
import { ifUnderstood, type Plan } from './Plan';

/** `app`: it has its own switch. `light` or `dark`: its colours suit only that mode. */
export type ModeOwner = 'rolewind' | 'app' | 'light' | 'dark';

const OWN_SWITCH = /from\s*['"](next|remix)-themes['"]|documentElement[^]*classList\.\w+\([^)]*['"]dark['"]/;
const FIXED_DARK = /<html\b[^>]*\bclass(Name)?=["']([^"']* )?dark[ "']/i;
const KNOWS_MODES = /prefers-color-scheme|light-dark\(|\.dark\b|\bdark:/;
const DARK_TEXT_CLASS = /\btext-(black|[a-z]+-[6-9][05]0)\b/;
const PAGE = /^(:root|html|body|#root)$/;

/** The page's own text colour is no matter, since the provider's replaces it. */
const setsTextColor = (plan: Plan, path: string): boolean =>
  rulesIn(plan, path).some(
    (rule) =>
      !rule.selectors.every((selector) => PAGE.test(selector)) &&
      rule.some(
        (node) => node.type === 'decl' && node.prop === 'color' && !/^(inherit|currentcolor)$/i.test(node.value),
      ),
  );

export const hasOwnSwitch = (plan: Plan, app: App): boolean =>
  app.reached.filter(isScript).some((path) => OWN_SWITCH.test(textOf(plan, path)));

export function modeOwner(plan: Plan, app: App): ModeOwner {
  const has = (files: readonly string[], pattern: RegExp): boolean =>
    files.some((path) => pattern.test(textOf(plan, path)));
  if (hasOwnSwitch(plan, app)) {
    plan.notes.push(
      'The app has its own switch for light and dark, so the provider leaves <html> to it. ' +
        'Components follow the class "light" or "dark" there, and otherwise the system.',
    );
    return 'app';
  }
  if (has([...app.roots.map(({ path }) => path), `${plan.folder}/index.html`], FIXED_DARK)) return 'dark';
  const files = [...new Set([...app.reached, ...sourceFiles(app.sourceFolder)])].filter(
    (path) => !path.endsWith('rolewind.css'),
  );
  if (has(files, KNOWS_MODES)) return 'rolewind';
  if (!has(files, DARK_TEXT_CLASS) && !files.filter(isStyleSheet).some((path) => setsTextColor(plan, path)))
    return 'rolewind';
  plan.notes.push(
    'The app sets text colours and has no dark ones, so it starts in the light mode. ' +
      'Remove defaultMode to follow the system.',
  );
  return 'light';
}

/** The selector, for when `<html>` matches `condition`. Its specificity stays the same. */
function onlyWhen(selector: string, condition: string): string {
  const root = /^(:root|html)(?![\w-])/.exec(selector)?.[0];
  return root ? `${root}:where(${condition})${selector.slice(root.length)}` : `:where(html${condition}) ${selector}`;
}

function followMode(text: string, edits: MagicString, media: AtRule): void {
  const mode = /^\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)$/.exec(media.params)?.[1];
  const nodes = media.nodes?.filter(({ type }) => type !== 'comment') ?? [];
  const rules = nodes.filter(
    (node): node is Rule => node.type === 'rule' && !/\.(light|dark)\b|data-/.test(node.selector),
  );
  if (!mode || media.parent?.type === 'rule' || rules.length < nodes.length) return;
  const newline = newlineOf(text);
  for (const rule of rules) {
    const [start, end] = spanOf(rule);
    const selectorEnd = start + (rule.raws.selector?.raw ?? rule.selector).length;
    const when = (condition: string): string => rule.selectors.map((one) => onlyWhen(one, condition)).join(', ');
    edits.update(start, selectorEnd, when(`:not(.${mode === 'dark' ? 'light' : 'dark'})`));
    const indent = /[ \t]*$/.exec(rule.raws.before ?? '')![0];
    const block = text.slice(selectorEnd, end).replaceAll(`\n${indent}`, '\n');
    edits.appendLeft(spanOf(media)[1], newline + newline + when(`.${mode}`) + block);
  }
}

/** Makes the app's global `prefers-color-scheme` rules obey a mode that the user has chosen. */
export function makeCssFollowMode(plan: Plan, app: App): void {
  for (const path of app.reached.filter((file) => /(?<!\.module|rolewind)\.css$/.test(file))) {
    const sheet = ifUnderstood(() => parseCss(plan.read(path)));
    if (!sheet) continue;
    const text = plan.read(path);
    const edits = new MagicString(text);
    sheet.walkAtRules('media', (media) => followMode(text, edits, media));
    if (!edits.hasChanged()) continue;
    plan.write(path, edits.toString());
    plan.notes.push(`The prefers-color-scheme rules in ${plan.show(path)} also follow the mode that a user chooses.`);
  }
}
