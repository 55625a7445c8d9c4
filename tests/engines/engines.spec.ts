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
      await user.click('[data-index="1"] [role=option]');
      await user.click(slot('date-picker'));
      await user.click('[data-day="2026-03-13"] button');
      // Elsewhere the list is the system's, which no driver can reach.
      const hasOwnList = await user.driver.run(`CSS.supports('appearance: base-select')`);
      if (hasOwnList) for (const selector of [slot('select'), 'option[value=two]']) await user.click(selector);
      await user.formData().toEqual({ ...FILLED, select: hasOwnList ? 'two' : 'one' });
      await user.click('[type=reset]');
      await user.formData().toEqual(UNTOUCHED);
    });

    test('a form shows its errors, and keeps every value until a submit succeeds', async () => {
      await user.open('FailingForm');
      const errors = () => user.sees(`[...document.querySelectorAll('[role=alert]')].map((each) => each.textContent)`);
      await user.click('[type=submit]');
      await errors().toEqual(['Fill in this field']);
      await user.press('a');
      await errors().toEqual([]);
      await user.press('Tab', 'b', 'Tab', 't', 'w', 'Tab', '7', 'Tab', 'c', ',', 'Tab', ...'3/4/26', 'Tab');
      for (const selector of [slot('checkbox'), '[name=radio][value=two]']) await user.click(selector);
      await user.driver.run(`((transfer) => {
        transfer.items.add(new File(['x'], 'a.txt'));
        document.querySelector('[type=file]').files = transfer.files;
      })(new DataTransfer())`);
      const values = () =>
        user.sees(`[...new FormData(document.forms[0]).values()].map((each) => each.name ?? each).join()`);

      for (const [error, focused] of [
        ['The form was not sent. Try again.', slot('form-alert')],
        ['Taken', '[name=radio][value=two]'],
      ]) {
        await user.click('[type=submit]');
        await user.has('[type=submit][data-loading]');
        await user.driver.run('void answer()');
        await errors().toEqual([error]);
        await user.has(`${focused}:focus`);
        await values().toBe('a,b,two,7,c,2026-03-04,on,two,a.txt');
      }
      await user.click('[type=submit]');
      await user.has('[type=submit][data-loading]');
      await user.driver.run('void answer()');
      await values().toBe(',,one,,,one,');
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
        if (selector === slot('date-picker')) await user.press('ArrowDown');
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

    test('the fields of a product by keyboard, each with a ring', async () => {
      await user.open('Fields');
      const steps = [[...'pw'], [' '], [...'123456'], [...'a,b'], [...'3/4/26'], [...'3/1/26'], [...'3/9/26']];
      for (const keys of steps) {
        await user.press('Tab');
        await user.seesRing();
        await user.press(...keys);
      }
      await user.click(slot('checkbox'));
      await user.click(slot('toggle'));
      await user.press('ArrowRight', 'ArrowRight', ' ');
      await user.seesRing();
      await user.press('Tab', ' ');
      const filled = {
        password: 'pw',
        code: '123456',
        tags: 'b',
        day: '2026-04-03',
        'stay.from': '2026-03-01',
        'stay.to': '2026-03-09',
        days: 'Tue',
        bold: 'on',
        align: 'End',
        paid: 'on',
      };
      await user.formData().toMatchObject(filled);
      await user.click('[type=reset]');
      await user.sees(`[...new FormData(document.forms[0]).values()].filter((value) => value.length)`).toEqual([]);
    });

    test('a moment at both changes of the clock, and a question from a menu', async () => {
      await user.open('Booking');
      await user.click(slot('date-time-day'));
      await user.click('[data-day="2026-03-08"] button');
      await user.has(`${slot('date-time-time')}:focus`);
      await user.press(...'230', 'Tab');
      await user.sees(`document.querySelector('[role=alert]')?.textContent`).toContain('from 2:00 AM to 3:00 AM');
      await user.formData().toEqual({ start: '' });
      await user.press('Enter');
      await user.lacks('[role=alert]');
      await user.driver.run(`document.querySelector('input').focus()`);
      await user.press(...'11/1/26', 'Tab', ...'130');
      await user.seesRing();
      await user.press('Tab');
      await user.formData().toEqual({ start: '2026-11-01T05:30:00Z' });
      await user.press('ArrowRight');
      await user.formData().toEqual({ start: '2026-11-01T06:30:00Z' });

      for (const keys of [['Escape'], [...'ok', 'Enter']]) {
        await user.click('#menu');
        await user.click('[role=menuitem]');
        await user.has(`${slot('dialog-proof-input')}:focus`);
        await user.press(...keys);
        await user.has('#menu:focus');
      }
      await user.sees('window.answers').toEqual([false, true]);
    });

    test('a range by pointer, and a dropped file in the form', async () => {
      await user.open('Fields');
      for (const selector of [
        slot('date-range-input'),
        '[data-day="2026-03-10"] button',
        '[data-day="2026-04-14"] button',
      ])
        await user.click(selector);
      await user.formData().toMatchObject({ 'stay.from': '2026-03-10', 'stay.to': '2026-04-14' });
      await user.driver.run(`((dataTransfer) => {
        for (const name of ['a.txt', 'b.exe']) dataTransfer.items.add(new File(['x'], name));
        return document.querySelector('${slot('file-zone')}').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      })(new DataTransfer())`);
      await user.sees(`new FormData(document.forms[0]).getAll('files').map((file) => file.name)`).toEqual(['a.txt']);
    });

    test('a shell with a long table and a palette', async () => {
      await user.open('Shell', 'light', { count: 10_000 });
      await user.click('[aria-label="Select Order 1"]');
      await user.press('ArrowDown', ' ');
      await user.has('[aria-label="2 selected"]');
      await user.driver.run(`document.querySelector('${slot('table-frame')}').scrollTop = 200000`);
      await user
        .sees(
          `[...document.querySelectorAll('tr[aria-rowindex]')].filter((row) => row.getAttribute('aria-rowindex') > 1000).length`,
        )
        .toBeGreaterThan(8);
      await user.has('[aria-label="Select Order 2"]:focus');
      await user.click('[aria-label="Collapse sidebar"]');
      await user.hover(slot('sidebar-item'));
      await user.has('[role=tooltip]');
      await user.click(`header ${slot('dialog-trigger')}`);
      await user.has(`${slot('command-input')}:focus`);
      await user.press(...'sett', 'Enter');
      await user.sees('window.logged').toEqual(['Settings']);
    });

    test('a narrow table fits its columns to their content, and keeps given widths', async () => {
      await user.open('Orders');
      await user.driver.run(`void (document.querySelector('${slot('data-table')}').style.width = '340px')`);
      await user
        .sees(
          `[...document.querySelectorAll('thead th')].map((head) => head.offsetWidth)
          .map((width) => (width > 72 && width < 130 ? 'fitted' : width))`,
        )
        .toEqual([40, 40, 144, 260, 'fitted', 'fitted', 72]);
    });

    test('a navigation menu, a tree, a hover card and a carousel', async () => {
      await user.open('Displays');
      await user.press('Tab', 'Tab', 'Enter');
      await user.has(slot('navigation-menu-link'));
      await user.press('Escape');
      await user.lacks(slot('navigation-menu-link'));
      await user.click('[role=treeitem][aria-selected=true]');
      await user.press('ArrowDown', 'ArrowRight');
      await user.seesRing();
      await user.sees(`document.querySelector('[role=tree]').textContent`).toContain('fetched');
      await user.press('Tab', 'Tab');
      await user.has(slot('hover-card'));
      await user.driver.run(`document.querySelector('${slot('carousel')}').scrollIntoView()`);
      await user.click('[aria-label="Next slide"]');
      await user.sees('window.logged').toEqual([2]);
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
