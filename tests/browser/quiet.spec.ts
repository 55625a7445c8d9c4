// Lines are no stronger than they need to be, and small things sit right on a phone.
import type { Locator } from '@playwright/test';
import { computed, contrastOf, expectColor, slot } from '../support/page';
import { expect, test } from './fixtures';

const THEMES = `import { sweptThemes } from './scenes/themes';`;
const pair = (name: string) => `{...{ theme: sweptThemes().${name}.light, darkTheme: sweptThemes().${name}.dark }}`;

const edgesOf = async (targets: Locator) =>
  Promise.all((await targets.all()).map((each) => contrastOf(each, 'border-top-color')));

const CONTROLS = `<><R.Input aria-label="a" /><R.Checkbox label="b" /><R.Switch label="c" /><R.RadioGroup aria-label="d" options={['e']} /></>`;
const LABELLED = `<><R.Button variant="outline" title="a" /><R.Button variant="outline" role="danger" title="b" /><R.Badge variant="outline">c</R.Badge><R.Badge>c</R.Badge><R.Badge role="warning">c</R.Badge><R.Chip defaultSelected={false}>d</R.Chip><R.Toggle title="e" /></>`;
const everywhere = (content: string) => `<div data-lines>
  {${content}}<R.Card>{${content}}</R.Card>
  <R.Table><R.TableHeader><R.TableRow><R.TableHead>{${content}}</R.TableHead></R.TableRow></R.TableHeader></R.Table>
  <R.Popover open trigger="Open" title="Popup"><div data-lines>{${content}}</div></R.Popover>
</div>`;

test.use({ reducedMotion: 'reduce' });

for (const name of ['stock', 'paper', 'runtime']) {
  test(`a control’s edge lies from 3:1 to 3.6:1 on the page, a card, a header and a popup: ${name}`, async ({
    page,
    mount,
  }) => {
    await mount(everywhere(CONTROLS), pair(name), THEMES);
    const controls = page.locator('[data-lines] input');
    await expect(controls).toHaveCount(16);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveClass(colorScheme);
      expect((await edgesOf(controls)).filter((ratio) => ratio < 3 || ratio >= 3.6)).toEqual([]);
    }
  });
}

test('it does in a popup, a field and a row in any state, where a card stands well off the page', async ({
  page,
  mount,
}) => {
  const box = `<R.Checkbox aria-label="tick" />`;
  await mount(
    `<R.Container>
      <R.Input aria-label="a" leading={${box}} />
      <R.Card><R.Container background="page">${box}</R.Container></R.Card>
      <R.DataTable searchable={false} columns={[{ key: 'id', cell: () => ${box} }]} rows={[{ id: 1 }, { id: 2 }, { id: 3 }]} selected={[1]} onRowClick={() => {}} />
      <R.Popover open trigger="Open" title="Popup">${box}</R.Popover>
    </R.Container>`,
    pair('paper'),
    THEMES,
  );
  const boxes = page.locator('[aria-label=tick]');
  await expect(boxes).toHaveCount(6);
  await boxes.nth(3).hover();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveClass(colorScheme);
    expect((await edgesOf(boxes)).filter((ratio) => ratio < 3 || ratio >= 3.6)).toEqual([]);
  }
});

test('labelled things have a hairline, which reaches 3:1 on request and stays in forced colours', async ({
  page,
  mount,
}) => {
  await mount(everywhere(LABELLED));
  const things = page.locator(
    '[data-lines] :is([data-slot=button], [data-slot=badge], [data-slot=chip], [data-slot=toggle])',
  );
  await expect(things).toHaveCount(28);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, contrast: 'no-preference' });
    await expect(page.locator('html')).toHaveClass(colorScheme);
    expect((await edgesOf(things)).filter((ratio) => ratio < 1.1 || ratio >= 2.2)).toEqual([]);
    await page.emulateMedia({ contrast: 'more' });
    expect(Math.min(...(await edgesOf(things)))).toBeGreaterThan(3);
  }
  await page.emulateMedia({ contrast: 'no-preference', forcedColors: 'active' });
  expect(Math.min(...(await edgesOf(things)))).toBeGreaterThan(3);
});

test('a soft badge is paler than a soft button, and keeps its faint line inside one', async ({ page, mount }) => {
  await mount(
    `<><R.Badge role="danger">Late</R.Badge><R.Button role="danger">Inbox <R.Badge role="danger">3</R.Badge></R.Button></>`,
  );
  const [alone, inside] = await slot(page, 'badge').all();
  await expectColor(alone, 'background-color', 'red-100');
  await expectColor(slot(page, 'button'), 'background-color', 'red-200');
  expect(await computed(inside, 'border-top-color')).toBe(await computed(alone, 'border-top-color'));
  expect(await computed(alone, 'background-clip')).toBe('padding-box');
});

test('a pressed toggle has no ring, and gets an edge only where its fill is too pale', async ({ page, mount }) => {
  await mount(
    `<>{[R.lightTheme, sweptThemes().yellow.light].map((theme) => <R.Toggle key={theme.name} theme={theme} defaultPressed title="On" />)}</>`,
    '',
    THEMES,
  );
  const [strong, pale] = await slot(page, 'toggle').all();
  expect(await computed(strong, 'box-shadow')).not.toContain('inset');
  expect(await contrastOf(strong, 'background-color')).toBeGreaterThan(3);
  expect(await computed(strong, 'border-top-color')).toBe('rgba(0, 0, 0, 0)');
  expect(await contrastOf(pale, 'border-top-color')).toBeGreaterThan(3);
});

test('an invalid group of radios has the edges of an invalid group of checkboxes', async ({ page, mount }) => {
  await mount(
    `<>{[R.RadioGroup, R.CheckboxGroup].map((Group, at) => <R.Field key={at} label="a" error="b"><Group options={['c']} /></R.Field>)}</>`,
  );
  for (const name of ['radio', 'checkbox']) await expectColor(slot(page, name), 'border-top-color', 'red-500');
});

test('the highlighted command has a pale fill and a bar', async ({ page, mount }) => {
  await mount(`<R.Command inline options={[{ value: 'a', label: 'New' }, { value: 'b', label: 'Open' }]} />`);
  await page.getByRole('combobox').press('ArrowDown');
  const [first, second] = await page.getByRole('option').all();
  expect(await contrastOf(second, 'background-color')).toBeLessThan(1.5);
  expect(await computed(second, 'box-shadow')).toContain('inset');
  expect(await computed(first, 'box-shadow')).toBe('none');
});

test.describe('at 375 px', () => {
  test.use({ viewport: { width: 375, height: 700 } });

  test('a figure shrinks to stay on one line, and keeps its size where it has room', async ({ page, mount }) => {
    await mount(`<>
      <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 16 }}>
        <R.Card><R.Stat label="a" value={1284530.5} format={{ style: 'currency', currency: 'EUR' }} /></R.Card>
        <R.Card><R.Stat label="b" value={<em>12 345 678 kr</em>} /></R.Card>
        <R.Card><R.Stat label="c" value={41} /></R.Card>
      </div>
      <R.FlexRow><R.Stat label="d" value="$45,231.89" /></R.FlexRow>
    </>`);
    const figures = await slot(page, 'stat-value').evaluateAll((all) =>
      all.map((figure) => {
        const text = document.createTreeWalker(figure, NodeFilter.SHOW_TEXT).nextNode()!;
        const range = document.createRange();
        range.selectNode(text);
        const lines = [...range.getClientRects()];
        const fits = lines.length === 1 && lines[0].right <= figure.getBoundingClientRect().right + 0.5;
        return [fits, getComputedStyle(text.parentElement!).fontSize === '24px'];
      }),
    );
    expect(figures).toEqual([
      [true, false],
      [true, false],
      [true, true],
      [true, true],
    ]);
  });

  test('the dash of a range lies halfway between its days', async ({ page, mount }) => {
    await mount(`<R.DateRangePicker aria-label="Stay" defaultValue={{ from: '2026-03-03', to: '2026-03-09' }} />`);
    const [before, after] = await slot(page, 'date-range-dash').evaluate((dash) => {
      const [from, to] = dash.parentElement!.querySelectorAll('input');
      const pen = new OffscreenCanvas(1, 1).getContext('2d')!;
      pen.font = getComputedStyle(from).font;
      const { left, right } = dash.getBoundingClientRect();
      const textEnd = from.getBoundingClientRect().left + pen.measureText(from.value).width;
      return [left - textEnd, to.getBoundingClientRect().left - right];
    });
    expect(Math.abs(before - after)).toBeLessThan(2);
  });
});
