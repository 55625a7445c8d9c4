import type { Page } from '@playwright/test';
import { watchConsole } from '../support/page';
import { expect, test } from './fixtures';

const FIRST = {
  input: 'a',
  textarea: 'a',
  select: 'One',
  checkbox: false,
  switch: true,
  radios: 'One',
  segments: 'One',
  combobox: 'One',
  chips: ['One'],
  slider: 10,
  day: '2026-03-12',
  number: 1,
};
const EDITED = {
  input: 'b',
  textarea: 'b',
  select: 'Two',
  checkbox: true,
  switch: false,
  radios: 'Two',
  segments: 'Two',
  combobox: 'Two',
  chips: ['One', 'Two'],
  slider: 11,
  day: '2026-03-29',
  number: 2,
};

/** What a person sees in each field. */
const shown = (page: Page) =>
  page.evaluate(() => {
    const find = (name: string, selector: string) =>
      document.querySelector<HTMLInputElement>(`[data-testid=${name}] ${selector}`)!;
    const chips = [...document.querySelectorAll('[data-slot=combobox-chip]')].map((chip) => chip.textContent);
    return {
      ...Object.fromEntries(
        ['input', 'textarea', 'select', 'combobox'].map((name) => [name, find(name, `[data-slot=${name}]`).value]),
      ),
      ...Object.fromEntries(['checkbox', 'switch'].map((name) => [name, find(name, 'input').checked])),
      ...Object.fromEntries(
        ['radios', 'segments'].map((name) => [name, find(name, ':checked')?.closest('label')!.textContent]),
      ),
      chips,
      slider: Number(find('slider', 'input').getAttribute('aria-valuenow')),
      day: new Date(`${find('day', '[role=combobox]').value} UTC`).toJSON()?.slice(0, 10),
      number: Number(find('number', '[data-slot=number-field]').value),
    };
  });

const asFormData = (values: object) =>
  Object.entries(values).flatMap(([name, value]) =>
    value === false ? [] : [value].flat().map((each) => [name, each === true ? 'on' : `${each}`]),
  );

const formData = (page: Page) => page.evaluate(() => [...new FormData(document.forms[0])]);
const takeChanges = (page: Page) => page.evaluate(() => window['changes'].splice(0));

/** It ends with the focus still in the number field, and its text not yet committed by a blur. */
async function edit(page: Page) {
  const field = (name: string) => page.getByTestId(name);
  for (const name of ['input', 'textarea']) await field(name).getByRole('textbox').fill('b');
  await field('select').getByRole('combobox').selectOption('Two');
  for (const name of ['checkbox', 'switch']) await field(name).locator('input').click();
  for (const name of ['radios', 'segments']) await field(name).getByRole('radio', { name: 'One' }).press('ArrowRight');
  for (const name of ['combobox', 'chips']) {
    await field(name).locator('[data-slot=combobox]').fill('tw');
    await page.getByRole('option', { name: 'Two' }).and(page.locator('div')).click();
    await expect(page.getByRole('listbox')).toHaveCount(0);
  }
  await field('slider').getByRole('slider').press('ArrowRight');
  await field('day').getByRole('combobox').click();
  await page.getByRole('button', { name: /March 29/ }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await field('number').getByRole('textbox').fill('2');

  await expect.poll(() => shown(page)).toEqual(EDITED);
  expect(await takeChanges(page)).toEqual(Object.keys(EDITED));
}

async function expectQuietly(page: Page, values: object) {
  await expect.poll(() => shown(page)).toEqual(values);
  expect(await formData(page)).toEqual(asFormData(values));
  await page.mouse.click(2, 2);
  expect([await shown(page), await takeChanges(page)]).toEqual([values, []]);
}

let messages: string[];
test.beforeEach(({ page }) => void (messages = watchConsole(page)));
test.afterEach(() => expect(messages).toEqual([]));

test('react-hook-form: shown and submitted values agree, later values appear, and no stray change fires', async ({
  page,
  openScene,
}) => {
  await openScene('HookForm', { hash: { defaults: FIRST } });
  await expectQuietly(page, FIRST);
  await edit(page);
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate('window.submitted')).toEqual(EDITED);

  await page.evaluate(() => window['form'].reset());
  await expectQuietly(page, FIRST);
  await page.evaluate((values) => Object.entries(values).forEach((entry) => window['form'].setValue(...entry)), EDITED);
  await expectQuietly(page, EDITED);
});

test('react-hook-form: the first invalid field gets the focus', async ({ page, openScene }) => {
  await openScene('HookForm', { hash: { defaults: FIRST } });
  const names = Object.keys(FIRST);
  for (const [index, name] of names.entries()) {
    await page.evaluate((invalid) => (window['invalid'] = invalid), names.slice(index));
    await page.getByRole('button', { name: 'Submit' }).click();
    await expect(page.getByTestId(name).locator(':focus')).toHaveCount(1);
  }
});

test('a native reset brings back every default', async ({ page, openScene }) => {
  await openScene('ActionForm', { hash: { defaults: FIRST } });
  await edit(page);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expectQuietly(page, FIRST);
});

for (const [scene, after] of [
  ['ActionForm', FIRST],
  ['ControlledForm', EDITED],
] as const) {
  test(`a form action gets what is shown, and its reset leaves ${scene} consistent`, async ({ page, openScene }) => {
    await openScene(scene, { hash: { defaults: FIRST } });
    await edit(page);
    await page.evaluate(() => document.addEventListener('reset', () => (window['wasReset'] = true)));
    await page.keyboard.press('Enter');
    await page.waitForFunction('window.wasReset');
    expect(await page.evaluate('window.submitted')).toEqual(asFormData(EDITED));
    await expect(page.getByTestId('number').getByRole('textbox')).toBeFocused();
    await expectQuietly(page, after);
  });
}

for (const name of ['select', 'radios', 'combobox', 'chips', 'day', 'number']) {
  test(`the browser stops at an empty required field, and focuses it: ${name}`, async ({ page, openScene }) => {
    await openScene('ActionForm', { hash: { required: { [name]: true } } });
    await page.getByRole('button', { name: 'Submit' }).click();
    await expect(page.getByTestId(name).locator(':focus:not([aria-hidden])')).toHaveCount(1);
    expect(await page.evaluate('window.submitted')).toBeUndefined();
  });
}

// The two ends of the date line, and a zone whose clocks skip midnight on 29 March 2026.
for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Beirut']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });
    test('no day shifts', async ({ page, openScene }) => {
      await openScene('ActionForm', { hash: { defaults: FIRST } });
      const picker = page.getByTestId('day').getByRole('combobox');
      await expect(picker).toHaveValue('Mar 12, 2026');
      await picker.click();
      await page.getByRole('button', { name: 'Sunday, March 29, 2026' }).click();
      await expect(picker).toHaveValue('Mar 29, 2026');
      expect(await formData(page)).toContainEqual(['day', '2026-03-29']);
    });
  });
}

for (const forcedColors of ['none', 'active'] as const) {
  test(`a checkbox draws nothing, a tick or a dash as the DOM says, with forced colours ${forcedColors}`, async ({
    page,
    mount,
  }) => {
    await page.emulateMedia({ forcedColors });
    await mount('<R.Checkbox aria-label="All" />');
    const box = page.getByRole('checkbox');
    const { x, y, width, height } = (await box.boundingBox())!;
    const spot = async (across: number, down: number) =>
      (await page.screenshot({ clip: { x: x + width * across, y: y + height * down, width: 1, height: 1 } })).join();
    /** Whether the tick's foot and the dash's end differ from a corner that neither covers. */
    async function marks(state: object) {
      await box.evaluate((input, next) => void Object.assign(input, next), state);
      const fill = await spot(0.75, 0.75);
      return [(await spot(0.4, 0.65)) !== fill, (await spot(0.72, 0.5)) !== fill];
    }
    expect(await marks({})).toEqual([false, false]);
    expect(await marks({ checked: true })).toEqual([true, false]);
    expect(await marks({ indeterminate: true })).toEqual([false, true]);
  });
}
