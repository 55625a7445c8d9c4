// What a reader of the pseudo-language would meet on the page: English, foreign digits, and words that are cut off.
import { isPseudo } from './pseudo';

const SPOKEN = ['label', 'description', 'roledescription', 'valuetext', 'placeholder'].map((name) => `aria-${name}`);
const ATTRIBUTES = [...SPOKEN, 'title', 'placeholder', 'alt', 'label', 'abbr'];

const where = (element: Element) => element.closest('[data-slot]')?.getAttribute('data-slot') ?? element.localName;
const elements = () => [...document.body.querySelectorAll<HTMLElement>(':not(script, style)')];
const ownTexts = (element: Element) => [...element.childNodes].filter((node) => node instanceof Text);

/** Every text that is shown or spoken, with its element. */
export const texts = () =>
  elements().flatMap((element) => {
    const { validity, validationMessage } = element as HTMLInputElement;
    const generated = ['::before', '::after'].map(
      (part) => /^"(.*)"/.exec(getComputedStyle(element, part).content)?.[1],
    );
    return [
      ...ownTexts(element).map(({ data }) => data),
      ...ATTRIBUTES.map((name) => element.getAttribute(name)),
      ...generated,
      validity?.customError && validationMessage,
    ].flatMap((text) => (text ? [{ text, element }] : []));
  });

/** `own` is what the app gave or the user typed, which is theirs to translate. */
export function untranslated(own: Set<string>) {
  const theirs = [...own].filter((text) => /\w/.test(text)).sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(?<!\\w)(${theirs.map(RegExp.escape).join('|') || '$^'})(?!\\w)`, 'g');
  return texts().flatMap(({ text, element }) => {
    // Intl writes a zone's offset with GMT in this locale too.
    const ours = text.replace(pattern, '').replaceAll('GMT', '');
    // One letter is an initial or a key. A number in a cell or a badge is the app's, and may be an id.
    const isData = element.matches('[data-slot=table-cell], [data-slot=badge]');
    const fault = /[a-z]{2}/i.test(ours) ? 'English' : /\d/.test(ours) && !isData && 'A number outside the locale';
    return fault ? [`${fault} in ${where(element)}: ${text}`] : [];
  });
}

const holds = (outer: DOMRect, inner: DOMRect, [start, end]: readonly string[]) =>
  inner[start] >= outer[start] - 2 && inner[end] <= outer[end] + 2;
const AXES = { overflowX: ['left', 'right'], overflowY: ['top', 'bottom'] } as const;

function isCutOff(node: Text) {
  const range = new Range();
  range.selectNode(node);
  const box = range.getBoundingClientRect();
  const around: HTMLElement[] = [];
  for (let each = node.parentElement; each; each = each.parentElement) around.push(each);
  // Text for screen readers alone has a box of one pixel.
  const isHidden = (each: HTMLElement) => getComputedStyle(each).overflowX !== 'visible' && each.offsetWidth <= 1;
  if (!box.width || around.some(isHidden) || !around[0].checkVisibility({ visibilityProperty: true })) return false;

  return Object.entries(AXES).some(([overflow, sides]) => {
    for (const each of around) {
      const style = getComputedStyle(each);
      if (/auto|scroll/.test(style[overflow])) return false;
      const isEdge = style[overflow] !== 'visible' || each.matches('button, a, kbd, [role=dialog]');
      if (isEdge && style.display !== 'contents' && !holds(each.getBoundingClientRect(), box, sides)) return true;
      if (style.position === 'fixed') break;
    }
    return overflow === 'overflowX' && !holds(new DOMRect(0, 0, innerWidth, innerHeight), box, sides);
  });
}

function isPlaceholderCutOff(input: HTMLInputElement) {
  const { font, paddingLeft, paddingRight } = getComputedStyle(input);
  const pen = Object.assign(document.createElement('canvas').getContext('2d')!, { font });
  const room = input.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
  return !input.value && input.checkVisibility() && pen.measureText(input.placeholder).width > room + 2;
}

/** Our words that leave their control, the window, or a box that hides the rest. What scrolls can still be read. */
export const clipped = () =>
  elements().flatMap((element) =>
    [
      ...ownTexts(element).flatMap((node) => (isPseudo(node.data) && isCutOff(node) ? [node.data] : [])),
      ...(element instanceof HTMLInputElement && isPseudo(element.placeholder) && isPlaceholderCutOff(element)
        ? [element.placeholder]
        : []),
    ].map((text) => `Clipped in ${where(element)}: ${text}`),
  );
