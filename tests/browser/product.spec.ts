import { animationsDone, axeViolations, computed, logged, slot, watchConsole } from '../support/page';
import { expect, test } from './fixtures';

const PHONE = { width: 320, height: 640 };
const PIXEL = Buffer.from('R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');

for (const scene of ['Shell', 'Fields', 'Displays']) {
  test(`${scene} passes axe, and fits a phone with too much content, also at 200% text and right to left`, async ({
    page,
    openScene,
  }) => {
    const messages = watchConsole(page);
    await openScene(scene, { hash: { full: true } });
    expect(await axeViolations(page, { fragment: true })).toEqual([]);
    await page.setViewportSize(PHONE);
    await openScene(scene, { mode: 'dark', dir: 'rtl', hash: { full: true } });
    expect(await axeViolations(page, { fragment: true })).toEqual([]);
    for (const size of ['100%', '200%']) {
      await page.addStyleTag({ content: `html { font-size: ${size} }` });
      expect([size, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([size, 320]);
    }
    expect(messages).toEqual([]);
  });
}

test('on a phone the sidebar is a drawer, which a link or a wider window closes', async ({ page, openScene }) => {
  await page.setViewportSize(PHONE);
  await openScene('Shell');
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeHidden();
  const button = page.getByRole('button', { name: 'Open navigation' });
  await button.click();
  await page.getByRole('button', { name: 'Reports' }).click();
  expect(await axeViolations(page, { fragment: true })).toEqual([]);
  await page.getByRole('link', { name: 'Monthly' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(button).toBeFocused();
  await button.click();
  await expect(page.getByRole('link', { name: 'Monthly' })).toHaveAttribute('aria-current', 'page');
  await page.setViewportSize({ width: 1000, height: 640 });
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('the skip link shows with the focus, and the header stays as the page scrolls', async ({ page, openScene }) => {
  await openScene('Shell', { hash: { pageSize: 30 } });
  await page.keyboard.press('Tab');
  expect((await slot(page, 'skip-link').boundingBox())!.width).toBeGreaterThan(80);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.evaluate(() => scrollTo(0, 600));
  expect((await page.getByRole('banner').boundingBox())!.y).toBe(0);
});

test('picked, dropped and pasted files are all in the form, and stay when the picker is cancelled', async ({
  page,
  openScene,
}) => {
  await openScene('Fields');
  const sent = () =>
    page.evaluate(() => new FormData(document.forms[0]).getAll('files').map((file) => (file as File).name));
  const transfer = (name: string) =>
    page.evaluateHandle((own) => {
      const data = new DataTransfer();
      data.items.add(new File(['x'], own));
      return data;
    }, name);
  const input = slot(page, 'file-upload');
  await input.setInputFiles({ name: '<img src=x>.gif', mimeType: 'image/gif', buffer: PIXEL });
  await expect(slot(page, 'file-image')).toHaveJSProperty('naturalWidth', 1);
  await slot(page, 'file-zone').dispatchEvent('drop', { dataTransfer: await transfer('dropped.txt') });
  await input.focus();
  await page.evaluate(
    (clipboardData) => document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true })),
    await transfer('pasted.txt'),
  );
  await input.setInputFiles([]);
  expect(await sent()).toEqual(['<img src=x>.gif', 'dropped.txt', 'pasted.txt']);
  await page.getByLabel('Remove dropped.txt').click();
  expect(await sent()).toEqual(['<img src=x>.gif', 'pasted.txt']);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(sent).toEqual(['']);
});

test('a click on a date opens the calendar and leaves the focus for typing; Enter submits the typed day', async ({
  page,
  mount,
}) => {
  await mount(
    `<form onSubmit={(event) => { event.preventDefault(); log(new FormData(event.target).get('day')); }}><R.DatePicker name="day" /><button>Go</button></form>`,
  );
  const input = page.getByRole('combobox');
  await input.click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.type('2/30/2026\n');
  await expect(page.getByRole('alert')).toContainText('is not a date');
  await input.selectText();
  await page.keyboard.type('3/2/2026\n');
  expect(await logged(page)).toEqual(['2026-03-02']);
});

test('a combobox of 5,000 options renders few, opens on its value, and its keys reach both ends', async ({
  page,
  mount,
}) => {
  await mount(
    `<R.Combobox defaultValue="Item 4000" onValueChange={log} options={Array.from({ length: 5000 }, (_, at) => ({ value: 'Item ' + at, group: 'Group ' + Math.floor(at / 50) }))} />`,
  );
  const highlighted = page.locator('[role=option][data-highlighted]');
  await page.getByRole('combobox').click();
  await expect(page.getByRole('option', { name: 'Item 4000' })).toBeInViewport();
  expect(await page.getByRole('option').count()).toBeLessThan(35);
  await page.getByRole('combobox').fill('Item');
  await expect(highlighted).toHaveText('Item 0');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(highlighted).toHaveAttribute('aria-posinset', /^(4999|5000)$/);
  await expect(highlighted).toBeInViewport();
  const label = await highlighted.textContent();
  await page.keyboard.press('Enter');
  expect(await logged(page)).toEqual([label]);
});

for (const dir of [undefined, 'rtl'] as const) {
  test(`a carousel's buttons reach its end and keep the focus: ${dir ?? 'ltr'}`, async ({ page, openScene }) => {
    await openScene('Displays', { dir });
    const next = page.getByRole('button', { name: 'Next slide' });
    await next.click();
    await page.keyboard.press('Enter');
    await expect(page.getByText('Offer 3')).toBeInViewport({ ratio: 0.99 });
    await expect(next).toBeDisabled();
    await expect(next).toBeFocused();
    await expect(slot(page, 'carousel-place')).toHaveText('3 of 3');
  });
}

test('open panels pass axe and stay on a phone’s screen', async ({ page, openScene }) => {
  await page.setViewportSize(PHONE);
  for (const [scene, open, panel] of [
    ['Displays', () => page.getByRole('button', { name: 'Products' }).click(), 'navigation-menu-popup'],
    ['Displays', () => slot(page, 'context-menu').click({ button: 'right' }), 'dropdown-content'],
    ['Displays', () => page.getByRole('link', { name: 'Atlas' }).hover(), 'hover-card'],
    ['Fields', () => page.getByLabel('Start date').click(), 'date-picker-popup'],
    ['Shell', () => page.keyboard.press('Control+k'), 'dialog-content'],
  ] as const) {
    await page.goto('about:blank');
    await openScene(scene);
    await open();
    await expect(slot(page, panel)).toBeVisible();
    await animationsDone(page);
    await expect(slot(page, panel)).toBeInViewport({ ratio: 0.99 });
    expect([panel, await axeViolations(page, { fragment: true })]).toEqual([panel, []]);
  }
});

test('in forced colours, what is current, selected or on differs from what is not', async ({ page, mount }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await mount(`<>
    <R.Sidebar items={[{ label: 'on', current: true }, { label: 'off' }]} />
    <R.Tree items={[{ value: 'on' }, { value: 'off' }]} value={['on']} />
    <R.ToggleGroup options={['on', 'off']} value={['on']} />
    <R.Chip selected>on</R.Chip><R.Chip selected={false}>off</R.Chip>
    <R.Stepper steps={['on', 'off']} />
  </>`);
  for (const name of ['sidebar-item', 'tree-item', 'toggle', 'chip', 'stepper-marker']) {
    const look = (index: number) =>
      Promise.all(
        ['border-left-width', 'text-decoration-line'].map((property) =>
          computed(slot(page, name).nth(index), property),
        ),
      );
    expect([name, await look(0)]).not.toEqual([name, await look(1)]);
  }
});

test('prose styles plain elements, and leaves components alone', async ({ page, mount }) => {
  await mount(
    `<R.Prose><h2>Title</h2><ul><li>Item</li></ul><a href="#">Plain</a><R.Button render={<a href="#" />} title="Ours" /></R.Prose>`,
  );
  await expect(page.getByText('Title')).toHaveCSS('font-size', '24px');
  await expect(page.getByText('Item')).toHaveCSS('list-style-type', 'disc');
  await expect(page.getByText('Plain')).toHaveCSS('text-decoration-line', 'underline');
  await expect(page.getByText('Ours')).toHaveCSS('text-decoration-line', 'none');
});
