import { expectColor } from '../support/page';
import { expect, test } from './fixtures';

test('classNames win over a part’s own looks in a portal, in both modes, and leave its other states', async ({
  page,
  mount,
}) => {
  await mount(
    `<R.Combobox aria-label="Fruit" options={['Apple', 'Pear']} className="px-5" classNames={{
      'combobox-frame': 'rounded-none px-2',
      'combobox-popup': 'bg-red-200',
      'combobox-option': 'text-lg text-black',
    }} />`,
  );
  const part = (slot: string) => page.locator(`[data-slot=${slot}]`);
  await expect(part('combobox-frame')).toHaveCSS('border-top-left-radius', '0px');
  await expect(part('combobox-frame')).toHaveCSS('padding-left', '20px');

  await part('combobox-trigger').click();
  await expect(page.locator('main [data-slot=combobox-popup]')).toHaveCount(0);
  const [apple, pear] = ['Apple', 'Pear'].map((name) => page.getByRole('option', { name }));
  await apple.hover();
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
    await expectColor(part('combobox-popup'), 'background-color', 'red-200');
    await expectColor(pear, 'color', '#000000');
    await expect(pear).toHaveCSS('font-size', '18px');
    await expect(apple).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  }
});

test('a part that is hard to read is named, in a portal too', async ({ page, mount }) => {
  const warning = page.waitForEvent('console', (message) => message.text().includes('hard to read'));
  await mount(`<R.Dialog open title="Plan" classNames={{ 'dialog-title': 'text-white' }} />`);
  expect((await warning).text()).toMatch(/<Dialog> .*\("Plan"\): #ffffff on #ffffff/);
});
