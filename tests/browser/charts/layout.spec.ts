import { slot } from '../../support/page';
import { expect } from '../fixtures';
import { boxes, marks, misplacedLabels, test } from './fixtures';

const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2] as const;

test('marks lie at their labels, in both directions, whether there are few bars or many', async ({ page, draw }) => {
  for (const dir of ['ltr', 'rtl']) {
    const side = dir === 'ltr' ? 'right' : 'left';
    const tick = async (text) => middle((await boxes(slot(page, 'chart-tick').getByText(text, { exact: true })))[0]);

    await draw(`<BarChart {...of([40, 10, null], [-20, 10, 0])} stacked />`, `dir="${dir}"`);
    const [first, , loss, upper, ...others] = await boxes(marks(page));
    expect(others).toEqual([]);
    expect(first.top).toBeCloseTo((await tick('40'))[1], 0);
    expect(loss.bottom).toBeCloseTo((await tick('-20'))[1], 0);
    expect(upper.top).toBeCloseTo((await tick('20'))[1], 0);
    expect(middle(first)[0]).toBeCloseTo((await tick('P0'))[0], 0);
    expect(first.x < upper.x).toBe(dir === 'ltr');

    for (const count of [3, 3000]) {
      const target = `<ReferenceLine x={20} label="Goal" />`;
      await draw(
        `<BarChart {...of(list(${count}, (at) => (at ? 10 : 20)), list(${count}, () => 20))} max={50} stacked horizontal>${target}</BarChart>`,
        `dir="${dir}"`,
      );
      const ends = (await boxes(marks(page))).map((box) => box[side]);
      expect((dir === 'ltr' ? Math.max : Math.min)(...ends)).toBeCloseTo((await tick('40'))[0], 0);
      expect(middle((await boxes(page.locator('.recharts-reference-line line')))[0])[0]).toBeCloseTo(
        (await tick('20'))[0],
        0,
      );
      expect(await page.getByText('Goal').evaluate((text: SVGTextElement) => Math.sign(text.getScreenCTM()!.a))).toBe(
        1,
      );
    }
  }
});

test('a gap breaks a line or a stacked area, also when it comes later, and a lone value is a dot', async ({
  page,
  draw,
}) => {
  const strokes = async () =>
    (await page.locator('.recharts-curve[fill=none]').first().getAttribute('d'))!.match(/M/g)!.length;
  for (const chart of ['LineChart', 'AreaChart stacked']) {
    await draw(`<${chart} {...of([1, 2, 3, 4, 5], [1, 1, 1, 1, 1])} />`);
    expect(await strokes()).toBe(1);
    await draw(`<${chart} {...of([1, 2, NaN, 4, 5], [1, 1, 1, 1, 1])} />`);
    expect(await strokes()).toBe(2);
    await draw(`<${chart} {...of([3])} />`);
    await expect(page.locator('[data-slot=chart-series] :is(path, circle)')).toHaveCount(1);
    const [[dot], [plot]] = [await boxes(marks(page)), await boxes(slot(page, 'chart-plot'))];
    expect(dot.x).toBeCloseTo(middle(plot)[0], 0);
  }
  await draw(`<DonutChart {...of([0, 17, 0])} />`);
  const [ring] = await boxes(marks(page));
  expect([Math.round(ring.width), ring.width > 200]).toEqual([Math.round(ring.height), true]);
});

test('on a phone, long labels, large numbers and 20 series stay in their chart and apart', async ({ page, draw }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const long = `{...of(list(5, (at) => at * 1234567 - 999999))} xFormat={({ name }) => name + ' Customer support in Europe and the Middle East'} format={{ style: 'currency', currency: 'CHF' }}`;
  const many = `{...of(...list(20, (at) => [at, 20 - at, 7]))}`;
  for (const dir of ['ltr', 'rtl']) {
    await draw(
      `<LineChart ${long} /><BarChart ${long} /><BarChart ${long} horizontal /><DonutChart ${long} />
      <LineChart ${many} height={160} /><BarChart ${many} /><AreaChart {...of([1, 9])} height={70} />
      <BarChart {...of(list(300, (at) => at))} horizontal />
      <LineChart label="Hours" x="at" series={['a']} data={list(40, (at) => ({ at: new Date(2026, 0, 1, at), a: at }))} />`,
      `dir="${dir}"`,
    );
    expect(await misplacedLabels(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    expect(
      await page
        .locator('figure')
        .nth(1)
        .getByTitle(/Customer/)
        .count(),
    ).toBe(5);
    expect((await boxes(slot(page, 'chart-plot')))[4].height).toBeGreaterThan(30);
  }
});

test('a chart follows a flex or grid container that shrinks, and one that was hidden', async ({ page, draw }) => {
  const chart = '<AreaChart {...of([1, 5, 3])} />';
  const scene = (width, display) => `<div style={{ width: ${width}, display: '${display}' }}>
    <div style={{ display: 'flex' }}><div style={{ flex: 1 }}>${chart}</div><div style={{ flex: 1 }} /></div>
    <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr' }}><R.Card size="sm" style={{ padding: 0, border: 0 }}>${chart}</R.Card></div>
    <div style={{ width: '50%', height: ${width / 5} }}>${chart}</div></div>`;
  await draw(scene(700, 'none'));
  for (const width of [1200, 400]) {
    await draw(scene(width, 'block'));
    const [charts, plots] = [await boxes(page.locator('figure')), await boxes(slot(page, 'chart-plot'))];
    expect([...charts.map((box) => box.width), charts[2].height]).toEqual([width / 2, width / 2, width / 2, width / 5]);
    const drawn = () =>
      page.locator('.recharts-surface').evaluateAll((all) => all.map((each) => Number(each.getAttribute('width'))));
    await expect.poll(drawn).toEqual(plots.map((box) => Math.round(box.width)));
  }
  await draw(`<div style={{ width: 'fit-content' }}>${chart}</div>`);
  expect((await boxes(slot(page, 'chart-plot')))[0].width).toBe(320);
});

test('where no script runs between a change of width and the paint, as in print, the marks still fit', async ({
  page,
  draw,
}) => {
  await draw('<LineChart {...of([1, 5, 3])} />');
  const [line, plot] = await page.evaluate(() => {
    document.querySelector('main')!.style.width = '500px';
    return ['.recharts-curve', '[data-slot=chart-plot]'].map(
      (each) => document.querySelector(each)!.getBoundingClientRect().width,
    );
  });
  expect([Math.round(line), plot < 500]).toEqual([Math.round(plot), true]);
});

test('the tooltip follows the pointer in a box that clips, scales or zooms, and stays in the window', async ({
  page,
  draw,
}) => {
  const tooltip = slot(page, 'chart-tooltip');
  for (const style of [`overflow: 'hidden', transform: 'scale(0.6)'`, 'zoom: 0.7']) {
    await draw(
      `<div style={{ ${style}, width: 600 }}><BarChart {...of(...list(20, () => [1, 2, 3, 4]))} xFormat={() => 'Same'} stacked height={140} /></div>`,
    );
    const [plot] = await boxes(slot(page, 'chart-plot'));
    const x = plot.x + plot.width * 0.375;
    await page.mouse.move(x, plot.y + 4);
    await expect(tooltip).toContainText('Total40');
    await expect.poll(async () => Math.round((await boxes(tooltip))[0].left - x)).toBe(14);
    const isWhole = await tooltip.evaluate((tip: HTMLElement) => {
      const { x: left, top, bottom } = tip.getBoundingClientRect();
      tip.style.pointerEvents = 'auto';
      return [top + 9, bottom - 9].every((y) => tip.contains(document.elementFromPoint(left + 9, y)));
    });
    expect(isWhole).toBe(true);
    await page.mouse.move(1200, 700);
    await expect(tooltip).toBeHidden();
  }
});

test('in a right-to-left page, the pointer and the keys go from the right', async ({ page, draw }) => {
  await draw(
    '<LineChart {...of([1, 2, 3])} /><DonutChart {...of([1, 1])} /><Sparkline label="Trend" data={[1, 2, null, null]} filled={false} />',
    'dir="rtl"',
  );
  expect((await boxes(slot(page, 'sparkline').locator('path')))[0].left).toBeGreaterThan(640);
  const title = slot(page, 'chart-tooltip-title');
  await page.keyboard.press('Tab');
  await expect(title).toHaveText('P0');
  await page.keyboard.press('ArrowLeft');
  await expect(title).toHaveText('P1');
  await page.keyboard.press('Escape');
  const [x, y] = middle((await boxes(marks(slot(page, 'donut-chart'))))[0]);
  await page.mouse.move(x - 40, y);
  await expect(title).toHaveText('P0');
});

test.describe('by touch, in America', () => {
  test.use({ hasTouch: true, timezoneId: 'America/Los_Angeles' });

  test('a tap shows its day, which has not shifted, until a tap elsewhere', async ({ page, draw }) => {
    for (const day of [`'2026-03-0' + at`, `new Date('2026-03-0' + at)`, `new Date(2026, 2, at)`]) {
      await draw(
        `<LineChart label="Days" x="day" series={['at']} data={[7, 8, 9].map((at) => ({ at, day: ${day} }))} />`,
      );
      await slot(page, 'chart-plot').tap();
      await expect(slot(page, 'chart-tooltip-title')).toHaveText('Mar 8, 2026');
      await expect(slot(page, 'chart-axis').last()).toHaveText('Mar 7Mar 8Mar 9');
      await page.touchscreen.tap(5, 600);
      await expect(slot(page, 'chart-tooltip')).toBeHidden();
    }
  });
});
