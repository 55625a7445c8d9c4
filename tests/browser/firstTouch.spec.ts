// A closed overlay is only its trigger. The event that wakes it must do all that a later one would.
import { logged, slot, watchConsole } from '../support/page';
import { expect, test } from './fixtures';

const ROW = `<R.FlexRow spacing={{ gap: 'gap-4' }}>
  <button>Before</button>
  <R.Tooltip content="Hint"><R.Dropdown label="Menu" options={['Edit', 'Delete']} onOptionSelect={log} /></R.Tooltip>
  <R.Popover title="Filters" trigger="Filter"><button>Inside</button></R.Popover>
  <button>After</button>
</R.FlexRow>`;

test('a first hover shows the hint, and a first press opens the menu under it and drags to an item', async ({
  page,
  mount,
}) => {
  const errors = watchConsole(page);
  await mount(ROW);
  const menu = page.getByRole('button', { name: 'Menu' });
  await menu.hover();
  await expect(menu).toHaveAccessibleDescription('Hint');

  await page.mouse.down();
  await page.getByRole('menuitem', { name: 'Delete' }).hover();
  // A release sooner than this counts as the end of the click that opened it.
  await page.waitForTimeout(250);
  await page.mouse.up();
  await expect.poll(() => logged(page)).toEqual(['Delete']);
  await expect(menu).toBeFocused();
  expect(errors).toEqual([]);
});

test('the first keys work, and Tab passes an open popover in both directions', async ({ page, mount }) => {
  await mount(`<div style={{ height: '300vh' }}>${ROW}</div>`);
  const button = (name: string) => page.getByRole('button', { name });
  async function press(keys: string, focused: string) {
    await page.keyboard.press(keys);
    await expect(page.locator(':focus')).toHaveText(focused);
  }
  await button('Before').focus();
  await press('Tab', 'Menu');
  await expect(page.getByRole('tooltip')).toBeVisible();
  await press('ArrowDown', 'Edit');
  expect(await page.evaluate('scrollY')).toBe(0);
  await press('Escape', 'Menu');

  await press('Tab', 'Filter');
  await press('Enter', 'Inside');
  await press('Shift+Tab', 'Filter');
  await press('Tab', 'Inside');
  await press('Tab', 'After');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await press('Shift+Tab', 'Filter');
  await press('Enter', 'Inside');
  await press('Shift+Tab', 'Filter');
  await press('Shift+Tab', 'Menu');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a dialog that a prop opens for the first time makes its entrance', async ({ page, mount }) => {
  await mount(`{
    const [open, setOpen] = useState(false);
    return <><button onClick={() => setOpen(true)}>Show</button>
      <R.Dialog title="Hello" open={open} onTransitionEnd={(event) => log(event.propertyName)} /></>;
  }`);
  await page.getByRole('button').click();
  await expect.poll(() => logged(page)).toContain('opacity');
});

test('a first hover reports one opening, with or without a delay', async ({ page, mount }) => {
  await mount(`[0, 100].map((delay) => <R.Tooltip key={delay} content={delay} delay={delay} onOpenChange={(isOpen) => isOpen && log(delay)}>
    <button style={{ margin: 40 }}>Hover</button></R.Tooltip>)`);
  for (const [index, text] of ['0', '100'].entries()) {
    await page.getByRole('button').nth(index).hover();
    await expect(slot(page, 'tooltip')).toHaveText([text]);
  }
  expect(await logged(page)).toEqual([0, 100]);
});

test('a hint inside a hint shows alone at the first hover', async ({ page, mount }) => {
  await mount(`<R.Tooltip content="Outer" delay={50}><div style={{ padding: 40, width: 200 }}>
    <R.Tooltip content="Inner" delay={300}><button>Deep</button></R.Tooltip></div></R.Tooltip>`);
  await page.getByRole('button').hover();
  await expect(slot(page, 'tooltip')).toHaveText(['Inner']);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a first tap opens a menu or a popover, and shows no hint', async ({ page, mount }) => {
    await mount(ROW);
    await page.getByRole('button', { name: 'Menu' }).tap();
    await expect(page.getByRole('menu')).toBeVisible();
    await page.waitForTimeout(500);
    await expect(page.getByRole('tooltip')).toHaveCount(0);
    await page.getByRole('menuitem', { name: 'Edit' }).tap();
    await expect(page.getByRole('menu')).toHaveCount(0);
    await page.getByRole('button', { name: 'Filter' }).tap();
    await expect(page.getByRole('dialog')).toBeVisible();
  });

  test('a first long press opens a context menu', async ({ page, mount }) => {
    await mount(`<R.ContextMenu options={['Copy']} style={{ height: 200 }}>Area</R.ContextMenu>`);
    const device = await page.context().newCDPSession(page);
    await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 100, y: 100 }] });
    await expect(page.getByRole('menuitem')).toHaveText('Copy');
  });
});
