// The look that a theme carries, as painted: for a run-time theme, so that nothing of it was in the build.
import { computed, expectColor, slot } from '../support/page';
import { expect, test } from './fixtures';

const themed = (options: string, children: string) => `{
  const [{ light, dark }] = useState(() => R.createThemes({ name: 'late', action: '#0f766e', runtime: true, ${options} }));
  return <R.ThemeProvider theme={light} darkTheme={dark} paintPage>${children}</R.ThemeProvider>;
}`;

test('grounds, corners and fonts reach a portal, and follow the mode', async ({ page, mount }) => {
  const options = `grounds: { page: 'linen', surface: '#fffaf0', text: '#3b2a20' }, dark: { grounds: { page: '#101820' } },
    radius: '10px', fonts: { body: '"A}B </style>", serif' }`;
  await mount(themed(options, '<R.Dialog title="Title" open><R.Button title="Go" /></R.Dialog>'));
  const dialog = slot(page, 'dialog-content');
  await expectColor(slot(page, 'theme-provider').last(), 'background-color', '#faf0e6');
  await expectColor(dialog, 'background-color', '#fffaf0');
  await expectColor(dialog, 'color', '#3b2a20');
  expect([
    await computed(dialog, 'border-radius'),
    await computed(page.getByText('Go'), 'border-radius'),
    await computed(dialog, 'font-family'),
  ]).toEqual(['15px', '10px', '"A}B </style>", serif']);

  await page.emulateMedia({ colorScheme: 'dark' });
  await expectColor(slot(page, 'theme-provider').last(), 'background-color', '#101820');
  await expectColor(dialog, 'color', 'stone-100');
});

test('density sets every control’s height, and leaves each target 24 px', async ({ page, mount }) => {
  for (const [density, heights] of Object.entries({
    compact: [28, 32, 40],
    normal: [32, 36, 44],
    comfortable: [36, 40, 48],
  })) {
    await mount(
      themed(
        `density: '${density}'`,
        `{['sm', 'md', 'lg'].map((size) => <section key={size} style={{ display: 'flex', alignItems: 'start' }}>
      <R.Button size={size} title="Go" /><R.Input size={size} /><R.Select size={size} options={['a']} /><R.NumberField size={size} />
      <R.Combobox size={size} multiple defaultValue={['a']} /><R.SegmentedControl size={size} options={['a']} /></section>)}`,
      ),
    );
    const seen = await page
      .locator('section')
      .evaluateAll((rows) =>
        rows.map((row) => [
          ...new Set([...row.querySelectorAll(':scope > [data-slot]')].map((each) => each.offsetHeight)),
        ]),
      );
    expect(seen, density).toEqual(heights.map((height) => [height]));
    const smallest = await page
      .locator('button, [data-slot=segment-input]')
      .evaluateAll((all) => Math.min(...all.map((each) => Math.min(each.offsetWidth, each.offsetHeight))));
    expect(smallest, density).toBeGreaterThanOrEqual(24);
  }
});

test('elevation sets the shadows of cards, popups and controls', async ({ page, mount }) => {
  for (const [elevation, wanted] of Object.entries({
    flat: [false, false, false],
    soft: [true, true, false],
    raised: [true, true, true],
  })) {
    await mount(themed(`elevation: '${elevation}'`, '<R.Card><R.Input /><R.Popover trigger="Open" open /></R.Card>'));
    const shadows = await Promise.all(
      ['card', 'popover-content', 'input'].map((name) => computed(slot(page, name), 'box-shadow')),
    );
    expect(
      shadows.map((shadow) => shadow !== 'none'),
      elevation,
    ).toEqual(wanted);
  }
});

test('useChartColors follows the mode', async ({ page, mount }) => {
  await mount(`<p>{R.useChartColors(6).join()}</p>`);
  const inLight = await page.locator('p').textContent();
  expect(inLight).toMatch(/^#155dfc(,#\w{6}){5}$/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('p')).not.toHaveText(inLight!);
});
