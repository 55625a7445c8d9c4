import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { watchConsole } from '../support/page';

type Entry = { id: string; title: string; type: 'story' | 'docs'; tags: string[] };
type Inspect = (entry: Entry) => Promise<string[]>;

export const entriesOf = (type: Entry['type']) =>
  Object.values<Entry>(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries).filter(
    (entry) => entry.type === type,
  );

/** Shows each entry in turn without reloading the page, and gathers what `inspect` and the console find. */
async function inEach(page: Page, url: string, globals: string, entries: Entry[], inspect: Inspect) {
  const messages = watchConsole(page);
  const found: string[] = [];
  await page.goto(`${url}/iframe.html?id=actions-button--playground&globals=${globals};a11y.manual:!true`);
  await page.locator('#storybook-root > *').first().waitFor();
  for (const entry of entries) {
    const lines = await inspect(entry);
    found.push(...[...lines, ...messages.splice(0)].map((line) => `${entry.id}: ${line}`));
  }
  return found;
}

export const inEveryStory = (page: Page, url: string, globals: string, inspect: Inspect) =>
  inEach(page, url, globals, entriesOf('story'), async (entry) => {
    // Storybook waits 100 ms before it says that a story has finished. Only those that open something need that time.
    const isQuick = entry.tags.includes('autodocs');
    await page.evaluate(
      ([storyId, isQuick]) => {
        const channel = window['__STORYBOOK_ADDONS_CHANNEL__'];
        const next = (event: string, phase?: string) =>
          new Promise((resolve) =>
            channel.on(
              event,
              (result) => result.storyId === storyId && result.newPhase === phase && resolve(result.status),
            ),
          );
        const [drawn, finished] = [next('storyRenderPhaseChanged', 'completing'), next('storyFinished')];
        window['finished'] = finished;
        channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
        return isQuick ? Promise.race([drawn, finished]) : finished;
      },
      [entry.id, isQuick],
    );
    const lines = await inspect(entry);
    return (await page.evaluate('window.finished')) === 'success' ? lines : ['did not render'];
  });

export const inEveryPage = (page: Page, url: string, globals: string, inspect: Inspect) =>
  inEach(page, url, globals, entriesOf('docs'), async (entry) => {
    await page.evaluate(
      (storyId) =>
        new Promise((resolve) => {
          const channel = window['__STORYBOOK_ADDONS_CHANNEL__'];
          channel.on('docsRendered', (id) => id === storyId && resolve(id));
          channel.emit('setCurrentStory', { storyId, viewMode: 'docs' });
        }),
      entry.id,
    );
    await page.waitForFunction(
      () =>
        document.querySelector('.sbdocs-content h1') &&
        [...document.querySelectorAll('.docs-story')].every((story) => story.querySelector('[data-rw]')) &&
        !window['__STORYBOOK_PREVIEW__'].storyRenders.some((render) => render.isPending()),
    );
    return inspect(entry);
  });

/** Says if the page is wider than the window, or moves although it was asked not to. */
export const misfits = (page: Page) =>
  page.evaluate(() => {
    const { scrollWidth } = document.documentElement;
    const moves = (animation: Animation) =>
      (animation.effect as KeyframeEffect)
        .getKeyframes()
        .some((frame) => ['transform', 'translate', 'scale', 'rotate'].some((key) => key in frame));
    const isStill = matchMedia('(prefers-reduced-motion)').matches;
    return [
      ...(scrollWidth > innerWidth ? [`is ${scrollWidth} px wide`] : []),
      ...(isStill && document.getAnimations().some(moves) ? ['moves'] : []),
    ];
  });
