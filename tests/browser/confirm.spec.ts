// What `confirm` does under a real pointer and keyboard, with animations running.
import type { Page } from '@playwright/test';
import { animationsDone, axeViolations, logged, slot, watchConsole } from '../support/page';
import { expect, test } from './fixtures';

const ASK = `const ask = (options) => R.confirm(options).then((answer) => log(\`\${options.title ?? options} \${answer}\`));`;
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const question = (page: Page, name: string) => page.getByRole('alertdialog', { name });

async function isAsked(page: Page, name: string) {
  await expect(question(page, name).locator(':focus')).toBeVisible();
  await animationsDone(page);
}

test('a double click or a held key answers one question, and no more', async ({ page, mount }) => {
  const messages = watchConsole(page);
  await mount(
    `<><R.Confirmer /><R.Button title="Ask" onClick={() => [...'ABCD'].forEach((title) => ask({ title, onConfirm: () => log('ran') }))} /></>`,
    '',
    ASK,
  );
  async function hold(key: string, until: () => Promise<unknown>) {
    await page.keyboard.down(key);
    await until();
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down(key);
    await page.keyboard.up(key);
  }
  await button(page, 'Ask').focus();
  await hold('Enter', () => isAsked(page, 'A'));
  expect(await logged(page)).toEqual([]);

  await button(page, 'Confirm').dblclick();
  await isAsked(page, 'B');
  // The slowest double click ends on the next question.
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await hold('Escape', () => isAsked(page, 'C'));
  await button(page, 'Confirm').focus();
  await hold('Enter', () => isAsked(page, 'D'));
  await hold('Enter', () => expect(button(page, 'Ask')).toBeFocused());
  await expect(slot(page, 'dialog-content')).toHaveCount(0);
  expect(await logged(page)).toEqual(['ran', 'A true', 'B false', 'ran', 'C true', 'D false']);
  expect(messages).toEqual([]);
});

test('from a menu, ours or another kit’s, the focus goes to the question and then to the trigger', async ({
  page,
  mount,
}) => {
  await mount(
    `{ const [anchor, setAnchor] = useState(null); return <><R.Confirmer />
      <R.Dropdown label="Ours" options={['Delete']} onOptionSelect={ask} />
      <R.Dropdown label="Nested"><R.DropdownSubmenu><R.DropdownSubmenuTrigger>More</R.DropdownSubmenuTrigger>
        <R.DropdownContent><R.DropdownItem onClick={() => ask('Delete')}>Delete</R.DropdownItem></R.DropdownContent></R.DropdownSubmenu></R.Dropdown>
      <M.Root><M.Trigger>Radix</M.Trigger><M.Portal><M.Content><M.Item onSelect={() => ask('Delete')}>Delete</M.Item></M.Content></M.Portal></M.Root>
      <button onClick={({ target }) => setAnchor(target)}>MUI</button>
      <Menu open={!!anchor} anchorEl={anchor}><Item onClick={() => (setAnchor(null), ask('Delete'))}>Delete</Item></Menu></>; }`,
    '',
    `import * as M from '@radix-ui/react-dropdown-menu'; import Menu from '@mui/material/Menu'; import Item from '@mui/material/MenuItem'; ${ASK}`,
  );
  for (const name of ['Ours', 'Nested', 'Radix', 'MUI']) {
    await test.step(name, async () => {
      // With no fading, a menu gives the focus back before the question takes it.
      if (name === 'Nested') await page.emulateMedia({ reducedMotion: 'reduce' });
      await button(page, name).click();
      if (name === 'Nested') await page.getByText('More').click();
      await page.getByRole('menuitem', { name: 'Delete' }).click();
      await expect(page.locator('[role=menu]')).toHaveCount(0);
      await isAsked(page, 'Delete');
      await expect(button(page, 'Cancel')).toBeFocused();
      await button(page, 'Confirm').click();
      await expect(button(page, name)).toBeFocused();
      // No lock on the page is left behind.
      await expect(page.locator('body')).toHaveCSS('pointer-events', 'auto');
      await expect(page.locator('body')).toHaveCSS('overflow', 'visible');
    });
  }
  expect(await logged(page)).toEqual(Array(4).fill('Delete true'));
});

test('over a dialog of any kit, it takes the keys, closes alone, and gives the focus back', async ({ page, mount }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await mount(
    `{ const [isOpen, setOpen] = useState(false);
      const inside = <div className="inside"><input /><R.Button title="Ask" onClick={() => ask({ title: 'Sure?', typeToConfirm: 'yes' })} /></div>;
      return <><R.Confirmer /><R.Dialog trigger="Ours" title="Ours">{inside}</R.Dialog>
        <R.Popover trigger="Popover" title="Popover">{inside}</R.Popover>
        <D.Root><D.Trigger>Radix</D.Trigger><D.Portal><D.Overlay style={{ position: 'fixed', inset: 0 }} />
          <D.Content aria-describedby={undefined} style={{ position: 'fixed', top: '50%', left: '50%', transform: 'translate(-50%, -50%)', overflow: 'hidden' }}>
            <D.Title>Radix</D.Title>{inside}</D.Content></D.Portal></D.Root>
        <button onClick={() => setOpen(true)}>MUI</button><Mui open={isOpen} onClose={() => setOpen(false)}>{inside}</Mui>
        <button onClick={() => native.showModal()}>Native</button><dialog id="native">{inside}</dialog></>; }`,
    '',
    `import * as D from '@radix-ui/react-dialog'; import Mui from '@mui/material/Dialog'; ${ASK}`,
  );
  for (const name of ['Ours', 'Popover', 'Radix', 'MUI', 'Native']) {
    await test.step(name, async () => {
      await button(page, name).click();
      await button(page, 'Ask').click();
      await isAsked(page, 'Sure?');
      await page.mouse.click(5, 5);
      await page.keyboard.press('Escape');
      await expect(button(page, 'Ask')).toBeFocused();

      await page.keyboard.press('Enter');
      await isAsked(page, 'Sure?');
      await page.keyboard.type('yes\n');
      await expect(button(page, 'Ask')).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(page.locator('.inside:visible')).toHaveCount(0);
    });
  }
  expect(await logged(page)).toEqual(Array(5).fill(['Sure? false', 'Sure? true']).flat());
});

test('long texts and a failure fit a phone, and stay while it fades', async ({ page, mount }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await mount(
    `<><R.Confirmer /><R.Button title="Ask" onClick={() => ask({ title: word, description: long.slice(0, 900), role: 'danger', typeToConfirm: word,
      confirmLabel: 'Delete the project and all of its builds', onConfirm: () => Promise.reject(new Error(word)) })} /></>`,
    '',
    `const word = 'atlas_'.repeat(15); ${ASK}`,
  );
  await button(page, 'Ask').click();
  await expect(slot(page, 'dialog-title')).toBeInViewport();
  await page.getByRole('textbox').fill('atlas_'.repeat(15));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toBeInViewport();
  const panel = slot(page, 'dialog-content');
  expect(await panel.evaluate((box) => [box.scrollWidth - box.clientWidth, box.offsetWidth <= 375])).toEqual([0, true]);
  expect(await axeViolations(page, { within: '[role=alertdialog]' })).toEqual([]);

  await page.addStyleTag({ content: '[data-ending-style] { transition-duration: 60s !important }' });
  const text = await panel.textContent();
  await page.keyboard.press('Escape');
  await expect(panel).toHaveAttribute('data-ending-style');
  expect(await panel.textContent()).toBe(text);
  await expect(slot(page, 'dialog-proof-input')).not.toHaveValue('');
});
