// Typing, pasting and composing: what ends up in the form must be what the person meant.
import { logged } from '../support/page';
import { expect, test } from './fixtures';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const inForm = (jsx: string) =>
  `<form onSubmit={(event) => (event.preventDefault(), log(new FormData(event.target).get('it')))}>${jsx}<button>Send</button></form>`;

const USD = `min={0} format={{ style: 'currency', currency: 'USD' }}`;
const NUMBERS: [props: string, typed: Record<string, string>, pasted: Record<string, string>][] = [
  [
    `locale="en-US"`,
    { '1,5': '1.5', '1,500': '1500', '1,234.5': '1234.5', '0,125': '0.125' },
    { '1,5': '1.5', '1.234,56': '1234.56', '(1,234.50)': '-1234.5', '1 234': '1234', '€10,50': '10.5', '1e3': '1000' },
  ],
  [
    `locale="de-DE"`,
    { '10.02': '10.02', '10,02': '10.02', '1.002': '1002' },
    { '10.02': '10.02', '1,234.5': '1234.5', '1.234.567': '1234567', '−3,5 €': '-3.5' },
  ],
  [`locale="fr-FR" max={10}`, { '1.5': '1.5' }, { '1,5': '1.5' }],
  [`locale="en-US" max={10}`, { '1,5': '1.5' }, {}],
  [`locale="en-US" format={{ style: 'percent', maximumFractionDigits: 1 }}`, { '1,5': '0.015' }, { '12,5 %': '0.125' }],
  [USD, { '19.99': '19.99' }, { '$1,019.99': '1019.99' }],
];

for (const [props, typed, pasted] of NUMBERS) {
  test(`a NumberField reads text as it was meant: ${props}`, async ({ page, mount }) => {
    await mount(inForm(`<R.NumberField name="it" ${props} />`));
    const input = page.getByRole('textbox');
    for (const [enter, samples] of [
      [(text) => input.pressSequentially(text), typed],
      [
        (text) =>
          page.evaluate((copied) => navigator.clipboard.writeText(copied), text).then(() => input.press('Control+v')),
        pasted,
      ],
    ] as const) {
      for (const [text, value] of Object.entries(samples)) {
        await input.fill('');
        await enter(text);
        // Once by Enter, and once more after the field has lost the focus.
        await input.press('Enter');
        await page.getByText('Send').click();
        expect((await logged(page)).slice(-2), text).toEqual([value, value]);
        await page.evaluate('window.logged = []');
      }
    }
  });
}

test('a NumberField refuses a paste that is no number, and an edit of grouped digits stays whole', async ({
  page,
  mount,
}) => {
  await mount(inForm(`<R.NumberField name="it" defaultValue={1234} />`), 'locale="en-US"');
  const input = page.getByRole('textbox');
  for (const text of ['10.02.2024', '1.5k', 'abc', '3-4']) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await input.selectText();
    await input.press('Control+v');
    await expect(input).toHaveJSProperty('validationMessage', `“${text}” is not a number`);
    await expect(input).toHaveValue('1,234');
  }
  await input.press('End');
  await input.press('Backspace');
  await page.getByText('Send').click();
  expect(await logged(page)).toEqual(['123']);
});

test('a Combobox never commits an option of an earlier query', async ({ page, mount }) => {
  const load = `(query) => query ? new Promise((resolve) => (window.answer = () => resolve([query]))) : Promise.resolve(['Amsterdam'])`;
  await mount(inForm(`<R.Combobox name="it" loadOptions={${load}} onValueChange={log} />`));
  const input = page.getByRole('combobox');
  await input.click();
  await expect(page.getByRole('option')).toBeEnabled();
  await input.pressSequentially('Paris');
  await input.press('Enter');
  await page.getByText('Amsterdam').click({ force: true });
  await page.waitForFunction('window.answer');
  await page.evaluate('answer()');
  await expect(page.getByRole('option', { name: 'Paris' })).toBeEnabled();
  expect(await logged(page)).toEqual([]);
  await input.press('Enter');
  expect(await logged(page)).toEqual(['Paris']);
});

for (const multiple of [false, true]) {
  test(`an option that is clicked during IME composition replaces the fragment: multiple ${multiple}`, async ({
    page,
    mount,
  }) => {
    await mount(`<R.Combobox options={['東京', '大阪']} multiple={${multiple}} onValueChange={log} />`);
    const input = page.getByRole('combobox');
    await input.click();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 });
    await page.getByRole('option', { name: '東京' }).click();
    await expect(input).toHaveValue(multiple ? '' : '東京');
    await expect(input).toBeFocused();
    expect((await logged(page)).flat()).toEqual(['東京']);
  });
}

test.describe('in Auckland', () => {
  test.use({ timezoneId: 'Pacific/Auckland' });

  test('a DatePicker shows its day whatever zone its format names', async ({ page, mount }) => {
    await mount(
      `['UTC', 'America/Adak'].map((timeZone) => <R.DatePicker key={timeZone} value="2026-01-15" format={{ dateStyle: 'long', timeZone }} />)`,
      'locale="de-DE"',
    );
    for (const index of [0, 1]) await expect(page.getByRole('combobox').nth(index)).toHaveValue('15. Januar 2026');
  });
});

test('a pressed reset button clears text that was refused', async ({ page, mount }) => {
  await mount(`<form><R.DatePicker /><R.DateRangePicker /><R.DateTimePicker /><R.TimeField locale="en-GB" />
    <R.Button type="reset" title="Reset" /></form>`);
  const inputs = page.locator('input:not([aria-hidden], [type=hidden])');
  for (const input of await inputs.all()) await input.fill('never');
  await page.getByText('Reset').press('Enter');
  await expect.poll(() => inputs.evaluateAll((all) => all.map((each) => each['value']))).toEqual(Array(6).fill(''));
});
