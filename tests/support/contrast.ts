// Measures a whole page in one go. The functions that take no `page` run in the browser.
import type { Page } from '@playwright/test';

interface Options {
  /** The ratio for text. An element's `data-ratio` lowers it for what is inside. */
  text?: number;
  /** Also gives each text's box and the background that was worked out for it. */
  withSamples?: boolean;
}

export function measure({ text = 4.5, withSamples }: Options) {
  const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  const memo =
    (compute, known = new Map()) =>
    (key) =>
      known.get(key) ?? known.set(key, compute(key)).get(key);
  const style = memo((element) => getComputedStyle(element));
  const box = memo((element) => element.getBoundingClientRect());
  const rgba = memo((css) => {
    pen.clearRect(0, 0, 1, 1);
    pen.fillStyle = css;
    pen.fillRect(0, 0, 1, 1);
    return [...pen.getImageData(0, 0, 1, 1).data];
  });
  const over = (css, back) => {
    const front = rgba(css);
    return back.map((channel, at) => channel + ((front[at] - channel) * front[3]) / 255);
  };
  const linear = (value) => (value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const light = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
  function ratio(css, back) {
    const [a, b] = [light(over(css, back)), light(back)];
    return Math.max(a / b, b / a);
  }
  const shows = (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && box(element).width > 1;

  // A tick or a segment's label lies on the input before it, not on its parent.
  const outside = memo((element) => {
    if (!element.parentElement) return [255, 255, 255];
    const input = element.parentElement.firstElementChild;
    const isOnInput = input !== element && input.matches('input:is([type=checkbox], [type=radio])') && shows(input);
    return inside(isOnInput ? input : element.parentElement);
  });
  const inside = memo((element) => over(style(element).backgroundColor, outside(element)));

  const isDimmed = memo((element) => !!element && (style(element).opacity !== '1' || isDimmed(element.parentElement)));

  const failures = new Set<string>();
  const counts = {};
  const places = new Set<string | undefined>();
  const samples: { x: number; y: number; color: number[]; label: string }[] = [];
  const nameOf = (element) =>
    `${element.closest('[data-place]')?.dataset.place ?? 'portal'}: ${element.closest('[data-slot]')?.dataset.slot} "${element.textContent.slice(0, 12)}"`;
  function check(element, kind, found, required = 3) {
    places.add(element.closest('[data-content]')?.closest('[data-place]')?.dataset.place);
    counts[kind] = (counts[kind] ?? 0) + 1;
    if (isDimmed(element)) failures.add(`${nameOf(element)} is see-through`);
    if (!(found >= required)) failures.add(`${nameOf(element)} ${kind} ${found.toFixed(2)}`);
  }
  const edge = (element) => {
    const { borderTopWidth, borderTopColor, backgroundColor } = style(element);
    const border = parseFloat(borderTopWidth) ? ratio(borderTopColor, outside(element)) : 1;
    return Math.max(border, ratio(backgroundColor, outside(element)));
  };
  const slots = (names) =>
    names
      .split(' ')
      .map((name) => `[data-slot=${name}]`)
      .join();
  const EDGES = `${slots('input-frame textarea select-frame combobox-frame number-field-frame date-picker-frame date-range-picker tags-frame pin-box file-zone meter-bar checkbox checkbox-tick radio switch slider-thumb slider-range progress-bar radio-dot switch-thumb')}, [data-slot=input]:not([data-control])`;
  const CHOSEN = '[data-slot=segment-input]:checked, button[aria-current=page], td[aria-selected=true] > button';
  const LABELLED = slots('button toggle badge chip alert');

  for (const element of document.querySelectorAll('body *')) {
    if (element.closest(':disabled, [data-disabled], [aria-disabled=true], option, svg *') || !shows(element)) continue;
    const { color, outlineStyle, outlineColor, outlineOffset, boxShadow } = style(element);
    const required = Number(element.closest<HTMLElement>('[data-ratio]')?.dataset.ratio ?? text);
    const isField = element.matches(
      'input:not([type=checkbox], [type=radio], [type=range], [type=file], [aria-hidden]), textarea, select',
    );
    if (isField || [...element.childNodes].some((node) => node.nodeType === 3 && node.textContent!.trim())) {
      check(element, 'text', ratio(color, inside(element)), required);
      const { x, y, height, width } = box(element);
      if (withSamples && !element.children.length) {
        samples.push({
          x: x + scrollX + width / 2,
          y: y + scrollY + height / 2,
          color: inside(element),
          label: nameOf(element),
        });
      }
    }
    if (element.matches('[placeholder]')) {
      check(element, 'placeholder', ratio(getComputedStyle(element, '::placeholder').color, inside(element)), required);
    }
    if (element.matches('svg')) check(element, 'icon', ratio(color, inside(element)));
    if (element.matches(EDGES)) check(element, 'edge', edge(element));
    if (element.matches(CHOSEN)) {
      // A line is seen if it stands out from either side.
      check(element, 'chosen', Math.max(edge(element), ratio(style(element).borderTopColor, inside(element))));
    }
    const bar = boxShadow.includes('inset') ? ratio(/^\w+\(.*?\)/.exec(boxShadow)![0], inside(element)) : 1;
    if (element.matches('.rw-current')) check(element, 'bar', bar);
    if (element.matches('tr[aria-selected=true] > :first-child')) {
      check(element, 'bar', ratio(getComputedStyle(element, '::before').borderInlineStartColor, inside(element)));
    }
    if (element.matches('[aria-pressed=true]')) {
      check(element, 'pressed', Math.max(bar, edge(element), ratio(style(element).borderTopColor, inside(element))));
    } else if (required === 7 && element.matches(LABELLED) && rgba(style(element).borderTopColor)[3]) {
      // Under AAA a hairline is an edge.
      check(element, 'edge', Math.max(edge(element), ratio(style(element).borderTopColor, inside(element))));
    }
    // A menu item's outline is transparent, for forced colours: its fill or its bar shows the focus.
    if (element.matches('[data-highlighted]')) check(element, 'highlight', Math.max(bar, edge(element)));
    else if (outlineStyle === 'solid') {
      // A thumb's ring is far wider than the track that it crosses.
      const around = outside(element.closest('[data-slot=slider-track]') ?? element);
      check(element, 'ring', ratio(outlineColor, parseFloat(outlineOffset) < 0 ? inside(element) : around));
    }
  }
  return { failures: [...failures], counts, places: [...places], samples };
}

/** Every text, icon, boundary, state mark and ring on the page that misses its ratio, and how many of each were seen. */
export const measureContrast = (page: Page, options: Options = {}) => page.evaluate(measure, options);

/** The style sheet with `[data-force-hover]` and so on for pseudo-classes, so that many elements can be in a state. */
export const withForcedStates = (css: string) =>
  css.replace(/(?<!\\):(hover|active|focus-visible)\b/g, '[data-force-$1]');

/** Puts exactly these attributes on the elements of their selectors, and takes those of an earlier call away. */
export const force = (page: Page, states: Record<string, string>) =>
  page.evaluate((wanted) => {
    for (const name of ['force-hover', 'force-active', 'force-focus-visible', 'highlighted']) {
      for (const element of document.querySelectorAll(`[data-${name}]`)) element.removeAttribute(`data-${name}`);
      for (const element of document.querySelectorAll(wanted[name] ?? ':not(*)'))
        element.setAttribute(`data-${name}`, '');
    }
  }, states);
