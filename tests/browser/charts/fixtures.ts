// Like `mount`, but with Recharts, which is bundled once and kept out of every other test's page.
import type { Locator, Page } from '@playwright/test';
import { transform } from 'esbuild';
import { twoFrames, watchConsole } from '../../support/page';
import { bundle, expect, test as base } from '../fixtures';

const STAGE = `
  import * as React from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { renderToString } from 'react-dom/server';
  import { ReferenceLine } from 'recharts';
  import * as R from 'rolewind';
  import * as charts from 'rolewind/charts';
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  // The props of a chart with these series of values, which are named a, b, c…
  const of = (...series) => ({
    label: 'Chart',
    x: 'name',
    series: series.map((_, index) => String.fromCharCode(97 + index)),
    data: series[0].map((_, at) => ({ name: 'P' + at, ...Object.fromEntries(series.map((values, index) => [String.fromCharCode(97 + index), values[at]])) })),
  });
  Object.assign(window, { React, R, ReferenceLine, list, of, ...charts });
  const holder = document.getElementById('root');
  let root;
  window.stage = {
    render: (app) => flushSync(() => (root ??= createRoot(holder)).render(app)),
    serve: (app) => void (holder.innerHTML = renderToString(app)),
    hydrate: (app) => void (root = hydrateRoot(holder, app)),
  };`;

type Draw = (jsx: string, provider?: string, how?: 'render' | 'serve' | 'hydrate') => Promise<void>;

let script: Promise<string> | undefined;

/** `draw` renders JSX, and again with new props when it is called again. Anything that the page logs fails the test. */
export const test = base.extend<{ draw: Draw; messages: string[] }>({
  messages: async ({ page }, provide) => {
    const messages = watchConsole(page);
    await provide(messages);
    expect(messages).toEqual([]);
  },
  draw: async ({ page, scenesUrl, messages: _messages }, provide) => {
    const body = `<!doctype html><html lang="en"><title>Charts</title><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <link rel="icon" href="data:,"><link rel="stylesheet" href="/scenes.css"><div id="root"></div>`;
    await page.route('**/charts', (route) => route.fulfill({ body, contentType: 'text/html' }));
    await page.goto(`${scenesUrl}/charts`);
    await page.addScriptTag({ content: await (script ??= bundle(STAGE)) });
    await provide(async (jsx, provider = '', how = 'render') => {
      const app = `<R.ThemeProvider theme={R.lightTheme} darkTheme={R.darkTheme} paintPage ${provider}><main style={{ padding: 16 }}>${jsx}</main></R.ThemeProvider>`;
      await page.evaluate((await transform(`stage.${how}(${app})`, { loader: 'jsx' })).code);
      await twoFrames(page);
    });
  },
});

export const marks = (within: Page | Locator) => within.locator('[data-slot=chart-series] path');

export const boxes = (targets: Locator) =>
  targets.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON() as DOMRect));

/** The texts of the labels that overlap another or reach out of their chart. */
export const misplacedLabels = (page: Page) =>
  page.locator('figure').evaluateAll((charts) =>
    charts.flatMap((chart) => {
      const frame = chart.getBoundingClientRect();
      const labels = [...chart.querySelectorAll('[data-slot=chart-tick], [data-slot=chart-legend]')];
      const places = labels.map((label) => label.getBoundingClientRect());
      const meet = (a, b) =>
        a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      const isOut = (a) =>
        ['left', 'top'].some((side) => a[side] < frame[side] - 1) ||
        ['right', 'bottom'].some((side) => a[side] > frame[side] + 1);
      return labels
        .filter((_, at) => isOut(places[at]) || places.some((other, index) => index !== at && meet(places[at], other)))
        .map((label) => label.textContent);
    }),
  );
