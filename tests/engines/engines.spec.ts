// Every form control and overlay by pointer and by keyboard, and the painted colours, in each engine.
import { expect, test } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { SCENES_BUILD } from '../browser/fixtures';
import { measure } from '../support/contrast';
import { serve } from '../support/serve';
import { ENGINES } from './drivers';
import { createUser } from './user';

const slot = (name: string) => `[data-slot=${name}]`;
const UNTOUCHED = {
  input: '',
  textarea: '',
  select: 'one',
  radio: 'one',
  segment: 'one',
  number: '',
  slider: '50',
  combobox: '',
  date: '2026-03-12',
};
const FILLED = {
  input: 'a',
  textarea: 'b',
  select: 'two',
  checkbox: 'on',
  switch: 'on',
  radio: 'two',
  segment: 'two',
  number: '2.5',
  slider: '60',
  combobox: 'two',
  date: '2026-03-13',
};
const PANELS = {
  dialog: 'dialog-content',
  alert: 'dialog-content',
  drawer: 'drawer-content',
  popover: 'popover-content',
};

for (const [engine, launch] of Object.entries(ENGINES)) {
  test.describe(engine, () => {
    test.describe.configure({ mode: 'default' });
    let server: Awaited<ReturnType<typeof serve>>;
    let user: ReturnType<typeof createUser>;
    test.beforeAll(async () => {
      server = await serve(SCENES_BUILD);
      user = createUser(await launch(), server.url);
    });
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a hook's needs from this pattern.
    test.afterEach(async ({}, info) => writeFileSync(info.outputPath('last.png'), await user.driver.screenshot()));
    test.afterAll(() => Promise.all([user?.driver.close(), server.close()]));

    test('every control by keyboard, each with a ring', async () => {
      await user.open('EveryControl');
      const steps = [
        ['a'],
        ['b'],
        ['t', 'w'],
        [' '],
        [' '],
        ['ArrowDown'],
        ['ArrowRight'],
        ['1', '.', '5', 'ArrowUp'],
        ['ArrowRight'],
      ];
      for (const keys of steps) {
        await user.press('Tab');
        await user.seesRing();
        await user.press(...keys);
      }
      await user.press('Tab', 't', 'w');
      await user.has('[role=option][data-highlighted]');
      await user.press('Enter');
      await user.lacks('[role=listbox]');
      await user.press('Tab');
      await user.seesRing();
      await user.press('Enter');
      await user.has(`${slot('calendar-day')}:focus`);
      await user.press('ArrowRight');
      await user.has('[data-day="2026-03-13"] :focus');
      await user.press('Enter');
      await user.formData().toEqual(FILLED);
      await user.lacks(slot('date-picker-popup'));
      await user.press('Tab', 'Enter');
      await user.formData().toEqual(UNTOUCHED);
    });

    test('every control by pointer', async () => {
      await user.open('EveryControl');
      for (const [name, keys] of Object.entries({ input: 'a', textarea: 'b', 'number-field': '1.5' })) {
        await user.click(slot(name));
        await user.press(...keys);
      }
      await user.click('[aria-label=Increase]');
      for (const selector of [slot('checkbox'), slot('switch'), '[name=radio][value=two]', '[name=segment][value=two]'])
        await user.click(selector);
      await user.drag(slot('slider-thumb'), 40);
      await user.click(slot('combobox-trigger'));
      await user.click('[role=option]:nth-child(2)');
      await user.click(slot('date-picker'));
      await user.click('[data-day="2026-03-13"] button');
      // Elsewhere the list is the system's, which no driver can reach.
      const hasOwnList = await user.driver.run(`CSS.supports('appearance: base-select')`);
      if (hasOwnList) for (const selector of [slot('select'), 'option[value=two]']) await user.click(selector);
      await user.formData().toEqual({ ...FILLED, select: hasOwnList ? 'two' : 'one' });
      await user.click('[type=reset]');
      await user.formData().toEqual(UNTOUCHED);
    });

    test('a ring shows when arrow keys follow a click', async () => {
      await user.open('EveryControl');
      for (const selector of [
        '[name=radio]',
        '[name=segment]',
        slot('slider-thumb'),
        '[role=tab]',
        slot('date-picker'),
      ]) {
        await user.click(selector);
        await user.has(`${selector === slot('date-picker') ? slot('calendar-day') : selector}:focus-within`);
        await user.press('ArrowRight');
        await user.seesRing();
      }
    });

    test('every overlay by keyboard', async () => {
      await user.open('EveryOverlay');
      for (const [id, panel] of Object.entries(PANELS)) {
        await user.press('Tab', 'Enter');
        await user.has(`${slot(panel)}:focus-within`);
        await user.press('Escape');
        await user.lacks(slot(panel));
        await user.has(`#${id}:focus`);
      }
      await user.press('Tab', 'ArrowDown');
      await user.has('[role=menuitem]:focus');
      await user.press('ArrowDown', 'Enter');
      await user.sees(`document.querySelector('${slot('toast')}')?.textContent`).toBe('two');
      await user.has('#menu:focus');
      await user.press('Tab');
      await user.has('[role=tooltip]');
    });

    test('every overlay by pointer', async () => {
      await user.open('EveryOverlay');
      for (const [id, panel] of Object.entries(PANELS)) {
        await user.click(`#${id}`);
        await user.click(`${slot(panel)} button`);
        await user.lacks(slot(panel));
        if (id === 'alert') continue;
        await user.click(`#${id}`);
        await user.click('[aria-label=Inside]');
        await user.driver.point([{ x: 10, y: 600 }], true);
        await user.lacks(slot(panel));
      }
      await user.click('#menu');
      await user.click('[role=menuitem]');
      await user.click(`${slot('toast')} button`);
      await user.lacks(slot('toast'));
      await user.hover('#tooltip');
      await user.has('[role=tooltip]');
    });

    for (const [mode, rest, hover] of [
      ['light', [190, 219, 255], [142, 197, 255]],
      ['dark', [22, 36, 86], [28, 57, 142]],
    ] as const) {
      test(`colours are the theme's, and readable in every place: ${mode}`, async () => {
        await user.open('Buttons', mode);
        const isFilled = (color: readonly number[]) =>
          user
            .sees(
              `((pen) => {
            pen.fillStyle = getComputedStyle(document.querySelector('main button')).backgroundColor;
            pen.fillRect(0, 0, 1, 1);
            return ${JSON.stringify(color)}.every((channel, at) => Math.abs(channel - pen.getImageData(0, 0, 1, 1).data[at]) < 3);
          })(document.createElement('canvas').getContext('2d'))`,
            )
            .toBe(true);
        await isFilled(rest);
        await user.hover('main button');
        await isFilled(hover);

        await user.open('Sweep', mode, {
          themes: 'stock',
          only: '^(page|background (inverted|danger)|Button \\w+ action|Table|dark on)',
        });
        const { failures, counts } = await user.driver.run<ReturnType<typeof measure>>(`(${measure})({})`);
        expect(failures).toEqual([]);
        expect(counts['text']).toBeGreaterThan(700);
      });
    }
  });
}
