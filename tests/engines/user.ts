// What a person can do and see, on top of a driver.
import { expect } from '@playwright/test';
import type { Driver } from './drivers';

export function createUser(driver: Driver, url: string) {
  const find = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;
  const sees = (expression: string) =>
    expect.poll(() => driver.run(expression), { message: expression, intervals: [30, 100, 250] });

  /** The middle of an element, once it has stopped moving and nothing covers it. */
  async function middleOf(selector: string) {
    const expression = `((element) => {
      if (!element || document.getAnimations().some((each) => each.playState === 'running' && each.effect.getTiming().iterations === 1)) return null;
      const box = element.getBoundingClientRect(), x = box.x + box.width / 2, y = box.y + box.height / 2;
      return element.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
    })(${find(selector)})`;
    let middle;
    await expect
      .poll(async () => (middle = await driver.run(expression)), { message: selector, intervals: [30, 100] })
      .not.toBeNull();
    return middle as { x: number; y: number };
  }

  return {
    driver,
    sees,
    async open(scene: string, mode = 'light', hash = {}) {
      await driver.goto(`${url}/?scene=Blank`);
      await driver.run(`localStorage.setItem('rolewind-mode', '${mode}')`);
      const settings = new URLSearchParams(Object.entries(hash).map(([key, value]) => [key, JSON.stringify(value)]));
      await driver.goto(`${url}/?scene=${scene}#${settings}`);
      await sees(`!!${find('main [data-slot]')}`).toBe(true);
      await driver.point([{ x: 2, y: 2 }], true);
    },
    click: async (selector: string) => driver.point([await middleOf(selector)], true),
    hover: async (selector: string) => driver.point([await middleOf(selector)], false),
    async drag(selector: string, by: number) {
      const { x, y } = await middleOf(selector);
      await driver.point(
        [0, 1, 2, 3, 4].map((step) => ({ x: x + (by * step) / 4, y })),
        true,
      );
    },
    async press(...keys: string[]) {
      for (const key of keys) await driver.key(key);
    },
    has: (selector: string) => sees(`!!${find(selector)}`).toBe(true),
    lacks: (selector: string) => sees(`!!${find(selector)}`).toBe(false),
    formData: () => sees(`Object.fromEntries(new FormData(document.forms[0]))`),
    /** The ring is on the focused element or on the frame around it. */
    seesRing: () =>
      sees(`[document.activeElement, document.activeElement.parentElement, document.activeElement.parentElement.parentElement]
        .map((each) => getComputedStyle(each)).some((style) => style.outlineStyle === 'solid' && style.outlineWidth === '2px')`).toBe(
        true,
      ),
  };
}
