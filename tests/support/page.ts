import { createRequire } from 'node:module';
import { expect, type Locator, type Page } from '@playwright/test';
import { blend, clampRgb, formatHex, rgb, wcagContrast } from 'culori';
import colors from 'tailwindcss/colors';

const axePath = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

export const hex = (css: string) => formatHex(clampRgb(rgb(css)!));

/** A Tailwind 4 colour such as `blue-200`, as hex. */
export function tailwindHex(name: string) {
  const [shade, step] = name.split('-');
  return hex(step ? colors[shade][step] : colors[shade]);
}

export const computed = (target: Locator, property: string) =>
  target.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** Waits for a computed colour, given as hex or by its Tailwind name. Minifiers round, so one level may differ. */
export async function expectColor(target: Locator, property: string, color: string) {
  const wanted = color.startsWith('#') ? color : tailwindHex(color);
  const channels = (value: string) => value.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  const read = async () => {
    const css = await computed(target, property);
    if (rgb(css)?.alpha === 0) return 'transparent';
    const isNear = channels(hex(css)).every((value, index) => Math.abs(value - channels(wanted)[index]) <= 1);
    return isNear ? wanted : hex(css);
  };
  await expect.poll(read, { message: `${property} should be ${color}` }).toBe(wanted);
}

/** The ratio between a computed colour and the nearest opaque background behind the element. */
export async function contrastOf(target: Locator, property = 'color') {
  const behind = await target.evaluate((element, name) => {
    for (let at = name === 'color' ? element : element.parentElement; at; at = at.parentElement) {
      const { backgroundColor } = getComputedStyle(at);
      if (backgroundColor !== 'rgba(0, 0, 0, 0)') return backgroundColor;
    }
    return 'white';
  }, property);
  return wcagContrast(formatHex(blend([hex(behind), clampRgb(rgb(await computed(target, property))!)])), hex(behind));
}

export const twoFrames = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

export const animationsDone = (page: Page) =>
  page.waitForFunction(() =>
    document
      .getAnimations()
      .every((each) => each.playState !== 'running' || each.effect?.getTiming().iterations === Infinity),
  );

/** Axe's findings, one line each. `fragment` leaves out the rules that are about a whole page. */
export async function axeViolations(
  page: Page,
  { fragment = false, enhanced = false, looksOnly = false, within = 'html' } = {},
) {
  // Under its own name, since Storybook's a11y addon loads another copy as window.axe.
  if (!(await page.evaluate('!!window.testAxe'))) {
    await page.addScriptTag({ path: axePath });
    await page.evaluate('void (window.testAxe = window.axe)');
  }
  await animationsDone(page);
  const pageRules = ['region', 'landmark-one-main', 'page-has-heading-one', 'bypass'];
  const rules = {
    ...Object.fromEntries(pageRules.map((rule) => [rule, { enabled: !fragment }])),
    'target-size': { enabled: true },
    'color-contrast-enhanced': { enabled: enhanced },
  };
  const runOnly = [
    'target-size',
    'link-in-text-block',
    'color-contrast',
    ...(enhanced ? ['color-contrast-enhanced'] : []),
  ];
  return page.evaluate(
    async ({ within, ...options }) => {
      // Base UI's focus guards are hidden and focusable by design: they pass the focus straight on.
      const { violations } = await window['testAxe'].run(
        { include: [within], exclude: ['[data-base-ui-focus-guard]'] },
        options,
      );
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
      );
    },
    { ...(looksOnly ? { runOnly } : { rules }), resultTypes: ['violations'], within },
  );
}

/** Collects everything that a page logs or throws. */
export function watchConsole(page: Page) {
  const messages: string[] = [];
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) messages.push(message.text());
  });
  page.on('pageerror', (error) => messages.push(String(error)));
  return messages;
}

export const logged = (page: Page) => page.evaluate<string[]>('window.logged ?? []');

export const slot = (page: Page, name: string) => page.locator(`[data-slot=${name}]`);

/** Whether a press in the middle of an element would reach it. */
export const isOnTop = (target: Locator) =>
  target.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
