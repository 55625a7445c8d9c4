import { wcagContrast } from 'culori';
import { measureContrast } from '../../support/contrast';
import { axeViolations, computed, hex, slot } from '../../support/page';
import { expect } from '../fixtures';
import { boxes, marks, test } from './fixtures';

const two = '{...of([1, 3, 2], [2, 1, 4])}';
const ALL = `<LineChart ${two} /><AreaChart ${two} /><BarChart ${two} horizontal /><DonutChart {...of([1, 2])} />
  <Sparkline label="Trend" data={[1, 2]} />`;
const styles = (targets, property) =>
  targets.evaluateAll((all, name) => all.map((each) => getComputedStyle(each).getPropertyValue(name)), property);

test('server HTML has each chart’s height and its dark colours, and hydration changes neither', async ({
  page,
  draw,
}) => {
  const look = async () => [await boxes(page.locator('figure')), await styles(slot(page, 'chart-swatch'), 'color')];
  await draw(ALL, '', 'serve');
  const light = await look();
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await look();
  expect(dark[1]).not.toEqual(light[1]);
  expect((await measureContrast(page)).failures).toEqual([]);
  await expect(marks(page)).toHaveCount(2);

  await draw(ALL, '', 'hydrate');
  await expect(slot(page, 'chart-series')).toHaveCount(8);
  expect(await look()).toEqual(dark);
  expect(await axeViolations(page, { fragment: true })).toEqual([]);
});

test('marks, labels and the tooltip are readable on any ground, with pale colours of the theme’s own', async ({
  page,
  draw,
}) => {
  const pale = `chartColors: ['#ffe9a8', '#cfe8ff']`;
  const charts = `<BarChart ${two} height={120} /><LineChart ${two} role="warning" height={120} />`;
  await draw(
    `${charts}<R.FlexColumn background="inverted">${charts}</R.FlexColumn><R.Alert role="danger">${charts}</R.Alert>`,
    `theme={{ ...R.lightTheme, ${pale} }} darkTheme={{ ...R.darkTheme, ${pale} }}`,
  );
  await slot(page, 'chart-plot').nth(2).hover();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveClass(colorScheme);
    const { failures, counts } = await measureContrast(page);
    expect([failures, counts['icon'] >= 14]).toEqual([[], true]);
    // The sweep measures the legend's samples, so the marks must be of those colours.
    const bars = slot(page, 'bar-chart').locator('.recharts-bar-rectangle:first-child path');
    const sample = (chart) => styles(slot(page, chart).locator('li svg'), 'color');
    expect(await styles(bars, 'fill')).toEqual(await sample('bar-chart'));
    expect(await styles(page.locator('.recharts-curve'), 'stroke')).toEqual(await sample('line-chart'));
  }
});

for (const [name, media] of Object.entries({
  'forced colours': { forcedColors: 'active' },
  'print, from the dark': { media: 'print', colorScheme: 'dark' },
} as const)) {
  test(`in ${name}, 20 series differ by dashes or hatching, as their legend shows`, async ({ page, draw }) => {
    const many = '{...of(...list(20, (at) => [at + 1, 3]))}';
    await page.emulateMedia(media);
    await draw(`<LineChart ${many} /><BarChart ${many} stacked />`);
    const [lines, bars] = [slot(page, 'line-chart'), slot(page, 'bar-chart')];

    const dashes = await styles(marks(lines), 'stroke-dasharray');
    expect([new Set(dashes).size, await styles(lines.locator('li line'), 'stroke-dasharray')]).toEqual([20, dashes]);
    const fills = await styles(bars.locator('.recharts-bar-rectangle:first-child path'), 'fill');
    expect(await styles(bars.locator('li rect'), 'fill')).toEqual(fills);
    const hatches = await page.evaluate(
      (urls) =>
        urls
          .map((url) => document.querySelector(url.slice(5, -2))!)
          .map((each) => each.getAttribute('patternTransform') + each.innerHTML),
      fills,
    );
    expect(new Set(hatches).size).toBe(20);
    const inks = [...(await styles(marks(lines), 'stroke')), ...(await styles(bars.locator('pattern path'), 'stroke'))];
    expect(Math.min(...inks.map((ink) => wcagContrast(hex(ink), 'white')))).toBeGreaterThanOrEqual(3);
  });
}

test('marks never move by themselves, and with reduced motion the tooltip does not glide', async ({ page, draw }) => {
  await draw(ALL);
  const outlines = () => marks(page).evaluateAll((all) => all.map((each) => each.outerHTML));
  const first = await outlines();
  await slot(page, 'chart-plot').first().hover();
  expect(await computed(slot(page, 'chart-tooltip'), 'transition-duration')).not.toBe('0s');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await computed(slot(page, 'chart-tooltip'), 'transition-duration')).toBe('0s');
  expect(await outlines()).toEqual(first);
});

test('a series that names no field, or one with no number, gets a warning', async ({ draw, messages }) => {
  await draw(`<LineChart {...of(['12 €'])} series={['a', 'nmae']} />`);
  await expect.poll(() => messages.length).toBe(2);
  expect(messages.splice(0).join()).toMatch(/finds "12 €" in the field "a".*no field "nmae".*did you mean name/);
});
