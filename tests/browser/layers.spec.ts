// What a person does in one layer stays in that layer, and every layer shows above the page.
import { animationsDone, isOnTop, logged, slot, watchConsole } from '../support/page';
import { expect, test } from './fixtures';

const PANELS = ['Dialog', 'Drawer', 'Popover'];

for (const name of PANELS) {
  test(`a form in a ${name} does not submit, reset or press the form around it, which still sees each change`, async ({
    page,
    mount,
  }) => {
    await mount(`(
      <form onSubmit={(event) => (event.preventDefault(), log('outer submit'))} onReset={() => log('outer reset')}
        onChange={() => log('change')} onInput={() => log('input')} onClick={() => log('click')} onKeyDown={() => log('key')} onPointerDown={() => log('down')}>
        <R.${name} trigger="Open" title="Title">
          <form onSubmit={(event) => (event.preventDefault(), log('inner submit'))}>
            <R.Input aria-label="Name" /><R.Button type="submit" title="Save" /><R.Button type="reset" title="Undo" />
          </form>
        </R.${name}>
      </form>)`);
    await page.getByText('Open').click();
    await page.evaluate(() => {
      window['logged'] = [];
      document.addEventListener('keydown', ({ key }) => key === 'a' && window['logged'].push('hotkey'));
    });
    await page.getByLabel('Name').click();
    await page.keyboard.press('a');
    await page.keyboard.press('Enter');
    await page.getByText('Save').click();
    await page.getByText('Undo').click();
    await page.mouse.click(640, 700);
    await expect(page.getByRole('dialog')).toHaveCount(0);
    expect(await logged(page)).toEqual(['hotkey', 'input', 'change', 'inner submit', 'inner submit']);
  });

  test(`in a ${name}, children keep their size, the panel scrolls, and it opens at its title`, async ({
    page,
    mount,
  }) => {
    await page.setViewportSize({ width: 400, height: 500 });
    await mount(`(
      <R.${name} trigger="Open" title="Title">
        <R.Table columns={[{ key: 'id' }]} rows={[{ id: 1 }, { id: 2 }]} tabIndex={-1} /><p>{long}</p><R.Button title="Accept" />
      </R.${name}>)`);
    await page.getByText('Open').press('Enter');
    await expect(page.getByText('Title')).toBeInViewport();
    await animationsDone(page);
    expect((await slot(page, 'table-frame').boundingBox())!.height).toBeGreaterThan(100);
    await page.getByText('Accept').focus();
    await expect(page.getByText('Accept')).toBeInViewport();
  });
}

for (const name of [...PANELS, 'AlertDialog']) {
  test(`a long ${name} whose only controls are at its end opens at its title`, async ({ page, mount }) => {
    await page.setViewportSize({ width: 400, height: 500 });
    await mount(`<R.${name} trigger="Open" title="Terms"><p>{long}</p><R.Button title="Accept" /></R.${name}>`);
    await page.getByText('Open').press('Enter');
    await expect(page.locator('[data-slot$=-content]')).toBeFocused();
    await expect(page.getByText('Terms')).toBeInViewport();
    await page.keyboard.press('Tab');
    await expect(page.getByText('Accept')).toBeFocused();
  });
}

const OPENERS = {
  Dialog: ['<R.Dialog trigger="Open" title="Inner" size="sm" />', 'dialog-content'],
  Drawer: ['<R.Drawer trigger="Open" title="Inner" />', 'drawer-content'],
  Popover: ['<R.Popover trigger="Open" title="Inner" />', 'popover-content'],
  Dropdown: [`<R.Dropdown label="Open" options={['One']} />`, 'dropdown-content'],
  Combobox: [`<R.Combobox aria-label="Open" options={['One']} />`, 'combobox-popup'],
  DatePicker: ['<R.DatePicker aria-label="Open" />', 'date-picker-popup'],
};
const opener = (page) => page.getByRole('button', { name: 'Open' }).or(page.getByRole('combobox', { name: 'Open' }));

for (const [name, [jsx, popupSlot]] of Object.entries(OPENERS)) {
  for (const outer of ['Dialog', 'Drawer']) {
    test(`dismissing a ${name} leaves the ${outer} around it open`, async ({ page, mount }) => {
      await mount(`<R.${outer} title="Outer" defaultOpen data-slot="outer">${jsx}</R.${outer}>`);
      for (const dismiss of [() => page.keyboard.press('Escape'), () => page.mouse.click(20, 700, { delay: 50 })]) {
        await opener(page).click();
        await expect(slot(page, popupSlot)).toBeVisible();
        await animationsDone(page);
        await dismiss();
        await expect(slot(page, popupSlot)).toHaveCount(0);
        await expect(slot(page, 'outer')).toHaveAttribute('data-open');
      }
      await page.mouse.click(20, 700);
      await expect(slot(page, 'outer')).toHaveCount(0);
    });
  }

  test(`a ${name} shows above a high header, in a fullscreen element, in a native dialog and in the provider's container`, async ({
    page,
    mount,
  }) => {
    async function expectOnTop() {
      await opener(page).press(name === 'Combobox' ? 'ArrowDown' : 'Enter');
      await expect.poll(() => isOnTop(slot(page, popupSlot))).toBe(true);
    }
    await mount(
      `<><header style={{ position: 'fixed', inset: 0, zIndex: 999999 }} />${jsx}</>`,
      `container={document.getElementById('popups')}`,
    );
    await expectOnTop();
    await expect(page.locator(`#popups [data-slot=${popupSlot}]`)).toBeVisible();

    await mount(
      `<div id="full"><button onClick={() => full.requestFullscreen()}>Enlarge</button>${jsx}</div>`,
      `container={document.getElementById('popups')}`,
    );
    await page.getByText('Enlarge').click();
    await page.waitForFunction('document.fullscreenElement');
    await expectOnTop();

    await mount(`<dialog ref={(dialog) => dialog?.showModal()} style={{ margin: 'auto' }}>${jsx}</dialog>`);
    await expectOnTop();
  });
}

test('of two dialogs side by side, a dismissal closes only the later one', async ({ page, mount }) => {
  await mount(`{
    const [isOpen, setOpen] = useState(false);
    return (<>
      <R.Dialog title="First" defaultOpen><R.Button title="Open" onClick={() => setOpen(true)} /></R.Dialog>
      <R.Dialog title="Second" open={isOpen} onOpenChange={setOpen} size="sm"><R.Input aria-label="Name" /></R.Dialog>
    </>);
  }`);
  for (const dismiss of [
    () => page.keyboard.press('Escape'),
    () => page.mouse.click(20, 700),
    () => page.getByRole('button', { name: 'Close' }).click(),
  ]) {
    await page.getByText('Open').click();
    await page.getByLabel('Name').click();
    await dismiss();
    await expect(page.getByText('Second')).toHaveCount(0);
    await expect(page.getByRole('dialog', { name: 'First' })).toHaveAttribute('data-open');
  }
});

test('closing a toast by Escape, or a select by a press outside, leaves the dialog open', async ({ page, mount }) => {
  await mount(
    `<><R.Toaster /><R.Dialog title="Title" defaultOpen><R.Select options={['One', 'Two']} /><R.Button title="Go" onClick={() => R.toast('Saved')} /></R.Dialog></>`,
  );
  await page.getByText('Go').click();
  await slot(page, 'toast').getByRole('button').press('Escape');
  await expect(slot(page, 'toast')).toHaveCount(0);
  await page.getByRole('combobox').click();
  await page.mouse.click(20, 700, { delay: 50 });
  await expect(page.getByRole('option').first()).toBeHidden();
  await expect(slot(page, 'dialog-content')).toHaveAttribute('data-open');
});

test('a toast and a tooltip show in a fullscreen element', async ({ page, mount }) => {
  await mount(`(<><R.Toaster /><div id="full">
    <R.Tooltip content="Hint"><R.Button title="Enlarge" onClick={() => (R.toast({ title: 'Saved', timeout: 0 }), full.requestFullscreen())} /></R.Tooltip>
  </div></>)`);
  await page.getByText('Enlarge').click();
  await page.waitForFunction('document.fullscreenElement');
  await expect.poll(() => isOnTop(slot(page, 'toast'))).toBe(true);
  await page.mouse.move(600, 400);
  await page.getByText('Enlarge').hover();
  await expect(page.locator('#full [role=tooltip]')).toBeVisible();
});

test('choosing from a menu or dismissing it does not press the row that holds it', async ({ page, mount }) => {
  await mount(
    `<div onClick={({ target }) => target.closest('button') || log('row')}><R.Dropdown label="Open" options={['Edit']} onOptionSelect={log} /></div>`,
  );
  for (const finish of [() => page.getByText('Edit').click(), () => page.mouse.click(600, 600)]) {
    await page.getByText('Open').click();
    await expect(page.getByText('Edit')).toBeVisible();
    await finish();
    await expect(page.getByRole('menu')).toHaveCount(0);
  }
  expect(await logged(page)).toEqual(['Edit']);
});

test('any element can be a trigger, silently', async ({ page, mount }) => {
  const messages = watchConsole(page);
  await mount(`(<>
    <R.Dialog trigger={<R.Link>Link</R.Link>} title="Title" /><R.Popover trigger={<R.Badge>Badge</R.Badge>} title="Title" />
    <R.Drawer trigger={<span>Span</span>} title="Title" /><R.Dialog trigger={<R.Button render={<a href="#a" />}>Anchor</R.Button>} title="Title" />
    <R.Tabs value="a"><R.TabsList><R.TabsTrigger value="a" render={<R.Link href="#a" />}>Tab</R.TabsTrigger></R.TabsList></R.Tabs>
    <R.Dropdown label="Menu"><R.DropdownLabel>Team</R.DropdownLabel><R.DropdownItem render={<button />}>Item</R.DropdownItem></R.Dropdown>
  </>)`);
  for (const name of ['Link', 'Badge', 'Span', 'Anchor', 'Menu']) {
    await page.getByRole('button', { name }).press('Enter');
    await expect(page.getByText(name === 'Menu' ? 'Team' : 'Title')).toBeVisible();
    await expect(page.locator('[data-slot=layer] :focus')).toHaveCount(1);
    await page.keyboard.press('Escape');
    await expect(slot(page, 'layer')).toHaveCount(0);
    await expect(page.getByRole('button', { name })).toBeFocused();
  }
  expect(messages).toEqual([]);
});

test('a disabled button shows its tooltip to the pointer and the keyboard, and stays disabled', async ({
  page,
  mount,
}) => {
  await mount(`(<form onSubmit={(event) => (event.preventDefault(), log('submit'))}><R.Input />
    <R.Tooltip content="Why not"><R.Button type="submit" title="Save" disabled onClick={() => log('click')} /></R.Tooltip></form>)`);
  const button = page.getByRole('button');
  const fill = () => button.evaluate((element) => getComputedStyle(element).backgroundColor);
  const atRest = await fill();
  await button.hover();
  await expect(page.getByRole('tooltip')).toBeVisible();
  expect(await fill()).toBe(atRest);
  await button.click({ force: true });
  await page.mouse.move(600, 600);
  await page.getByRole('textbox').press('Enter');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tooltip')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(button).toBeDisabled();
  expect(await logged(page)).toEqual([]);
});

test('two months stand side by side in a popover, and wrap on a phone', async ({ page, mount }) => {
  await mount(`<R.Popover trigger="Open" defaultOpen><R.Calendar range months={2} /></R.Popover>`);
  const rows = () => slot(page, 'calendar-month').evaluateAll((all) => new Set(all.map((each) => each.offsetTop)).size);
  await expect.poll(rows).toBe(1);
  await page.setViewportSize({ width: 320, height: 640 });
  await expect.poll(rows).toBe(2);
});
