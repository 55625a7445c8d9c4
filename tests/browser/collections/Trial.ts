// What a person does to a collection on the stage, and what an app does to it meanwhile.
import { expect, type CDPSession, type Page } from '@playwright/test';
import { collections, NAMES, type Collection } from '../../conformance/collections.cases';
import { animationsDone, twoFrames } from '../../support/page';
import { bundle } from '../fixtures';
import type { Setting } from './stage';

export type Pointer = 'mouse' | 'finger';

const views = Object.entries(collections).map(
  ([name, { jsx }]) => `${JSON.stringify(name)}: ({ names, value, round }) => ${jsx}`,
);
const SOURCE = `import * as R from 'rolewind';
  import { NAMES } from '../conformance/collections.cases';
  import { choose, Chosen, load, MANY, start, Toasts } from './collections/stage';
  start({ ${views} });`;
let script: Promise<string> | undefined;

export class Trial {
  readonly collection: Collection;

  private constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
    private readonly name: string,
  ) {
    this.collection = collections[name];
  }

  static async open(page: Page, scenesUrl: string, name: string) {
    const body = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/scenes.css"><div id="root"></div>`;
    await page.route('**/stage', (route) => route.fulfill({ body, contentType: 'text/html' }));
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`${scenesUrl}/stage`);
    await page.addScriptTag({ content: await (script ??= bundle(SOURCE)) });
    return new Trial(page, await page.context().newCDPSession(page), name);
  }

  private call<Result>(name: string, ...details: unknown[]): Promise<Result> {
    return this.page.evaluate(([method, all]) => window['stage'][method](...all), [name, details] as const);
  }

  item = (name: string) => this.collection.item(this.page, name);
  change = (changes: Partial<Setting>) => this.call('change', changes);
  requestCount = () => this.call<number>('requestCount');

  /** Mounts it afresh. One that fetches has no names yet. */
  async mount(setting: Partial<Setting> = {}) {
    await this.call('reset', { collection: this.name, names: NAMES, ...setting });
    if (setting.place === "the phone's drawer") await this.page.locator('header button:visible').first().click();
  }

  async answer(request: number, names: unknown) {
    await expect.poll(this.requestCount, { intervals: [20] }).toBeGreaterThan(request);
    await this.call('answer', request, names);
  }

  /** Brings its items into view, once it is mounted. */
  async show() {
    await this.collection.open?.(this.page);
    // A shell also holds its sidebar outside the drawer, and a collection that was unmounted has left its request.
    if (this.collection.ask) {
      await expect(async () => {
        for (let request = await this.requestCount(); request--;) await this.call('answer', request, NAMES);
        await this.item(NAMES[0]).waitFor({ timeout: 200 });
      }).toPass({ intervals: [0], timeout: 5000 });
    }
    await this.item(NAMES[0]).waitFor();
    await animationsDone(this.page);
  }

  async start(setting?: Partial<Setting>) {
    await this.mount(setting);
    await this.show();
  }

  reach = (name: string) => this.collection.reach?.(this.page, name) ?? this.item(name).focus();
  confirm = () => this.page.keyboard.press(this.collection.key ?? 'Enter');

  /** Presses an item, and lets go at the same spot after something has happened. */
  async press(name: string, pointer: Pointer, meanwhile: () => Promise<unknown>) {
    const box = (await this.item(name).boundingBox())!;
    const [x, y] = [box.x + Math.min(box.width / 2, 60), box.y + box.height / 2];
    const touch = (type: 'touchStart' | 'touchEnd', touchPoints: { x: number; y: number }[]) =>
      this.devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    if (pointer === 'mouse') await this.page.mouse.move(x, y);
    await (pointer === 'mouse' ? this.page.mouse.down() : touch('touchStart', [{ x, y }]));
    await meanwhile();
    await (pointer === 'mouse' ? this.page.mouse.up() : touch('touchEnd', []));
  }

  /** All that the app has been told, once what is under way has had two frames to arrive. */
  async expectChosen(...names: string[]) {
    const chosen = async () => {
      await twoFrames(this.page);
      return this.call('chosen');
    };
    await expect.poll(chosen, { timeout: 2000 }).toEqual(names);
  }
}
