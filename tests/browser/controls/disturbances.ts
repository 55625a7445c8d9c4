// What can happen to a control while a person uses it. After each, the form and the callback get what the person saw.
import type { Control } from '../../conformance/controls.cases';
import { expect } from '../fixtures';
import { dataOf, type Trial } from './Trial';

type Disturbance = (trial: Trial, control: Control) => Promise<void>;

const ZEROS = { Arabic: 0x660, Persian: 0x6f0, 'full-width': 0xff10 };
const inDigits = (text: string, zero: number) => text.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));

const unset = (props: object) => Object.fromEntries(Object.keys(props).map((name) => [name, undefined]));

/** What an entry adds to the form's data. */
const newIn = ({ chosen, held }: Control) => dataOf(chosen).filter((each) => !dataOf(held).includes(each));

/** Puts the whole text in at once, in place of what the input holds. */
async function insert({ input, page, control }: Trial, put: () => Promise<unknown>) {
  await input.selectText();
  await put();
  if (control.confirm) await page.keyboard.press(control.confirm);
}

async function insertUnconfirmed({ input, page }: Trial, text: string) {
  await input.selectText();
  await page.keyboard.insertText(text);
}

const paste = (trial: Trial, text: string) =>
  insert(trial, async () => {
    await trial.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await trial.page.keyboard.press('Control+v');
  });

/** An entry that is one change, since no controlled input can be typed in while its value is kept back. */
const enterAtOnce = (trial: Trial, { text }: Control) => (text ? paste(trial, text) : trial.enter());

export const disturbances: Record<string, Disturbance> = {
  async 'its value is null or empty'(trial, { chosen, empty, isNeverEmpty }) {
    for (const value of [null, empty]) {
      await trial.open({ answers: 'at once', value: chosen });
      await trial.change({ value });
      if (isNeverEmpty) expect(await trial.expectAgreement()).toContain('0');
      else await trial.expectHeld(null);
      expect(await trial.reported()).toEqual([]);
    }
    await trial.open({ defaultValue: null });
    await trial.enter();
    const data = await trial.expectAgreement();
    expect(dataOf((await trial.reported()).at(-1))).toEqual(await trial.seen());
    expect(data).toBeDefined();
  },

  async 'its value is not among its options'(trial, { stranger, hasNoProp }) {
    if (stranger === undefined) return;
    const required = hasNoProp?.includes('required') ? {} : { required: true };
    for (const scene of [{ answers: 'at once', value: stranger } as const, { defaultValue: stranger }]) {
      await trial.open(scene);
      await trial.expectAgreement();
      await trial.change({ props: required });
      if (required.required) expect(await trial.expectAgreement(), 'required, and sent with nothing').not.toEqual([]);
      expect(await trial.reported()).toEqual([]);
    }
  },

  async 'its options arrive after its value'(trial, { chosen, narrower, props }) {
    if (!narrower) return;
    for (const scene of [{ answers: 'at once', value: chosen } as const, { defaultValue: chosen }]) {
      await trial.open({ ...scene, props: narrower });
      await trial.change({ props: { ...unset(narrower), ...props } });
      await trial.expectHeld(chosen);
    }
  },

  async 'options or limits widen in the middle of an entry'(trial, { wider }) {
    if (!wider) return;
    await trial.open();
    await trial.enter(() => trial.change({ props: wider }));
    await trial.expectChosen();
  },

  async 'what is being entered is ruled out, and then allowed again'(
    trial,
    { chosen, narrower, props, reportsRuledOut },
  ) {
    if (!narrower) return;
    await trial.open();
    await trial.enter(() => trial.change({ props: narrower }));
    // A key that found its option gone may have chosen another, as it shows.
    expect(await trial.expectAgreement()).not.toEqual(dataOf(chosen));
    if (!reportsRuledOut) expect(await trial.reported()).not.toContainEqual(chosen);
    await trial.change({ props: { ...unset(narrower), ...props } });
    expect(await trial.expectAgreement(), 'the form is free again').toBeDefined();
  },

  async 'what it holds is ruled out, and then allowed again'(trial, { chosen, narrower, props, hasNoFormData }) {
    if (!narrower || hasNoFormData) return;
    await trial.open({ answers: 'at once', value: chosen });
    await trial.change({ props: narrower });
    const data = await trial.expectAgreement();
    // A combobox shows any value, since its options may be one page of many.
    if (trial.control.component !== 'Combobox') expect(data).not.toEqual(dataOf(chosen));
    await trial.change({ props: { ...unset(narrower), ...props } });
    await trial.expectHeld(chosen);
  },

  async 'its default changes in the middle of an entry'(trial, { empty }) {
    await trial.open();
    await trial.enter(() => trial.change({ defaultValue: empty }));
    expect(await trial.expectAgreement()).toBeDefined();
    expect(await trial.seen()).toEqual(dataOf((await trial.reported()).at(-1)));
    expect(await trial.seen()).toEqual(expect.arrayContaining(newIn(trial.control)));
  },

  async 'it is disabled in the middle of an entry'(trial, { hasNoProp }) {
    if (hasNoProp?.includes('disabled')) return;
    await trial.open();
    let before: unknown[] = [];
    await trial.enter(async () => {
      before = await trial.reported();
      await trial.change({ props: { disabled: true } });
    });
    expect(await trial.send()).toEqual([]);
    expect(await trial.reported()).toEqual(before);
    await trial.change({ props: { disabled: false } });
    await trial.expectAgreement();
  },

  async 'a form action saves it twice'(trial) {
    for (const answers of [undefined, 'at once'] as const) {
      await trial.open({ saves: true, answers });
      await trial.enter();
      await trial.expectChosen();
      await trial.expectChosen();
    }
  },

  async 'the form is reset, and the same is entered again'(trial, control) {
    if (control.hasNoFormData) return;
    await trial.open();
    await enterAtOnce(trial, control);
    await trial.page.evaluate('document.forms[0].reset()');
    await trial.expectHeld(control.held);
    await trial.page.evaluate('stage.reported = []');
    await enterAtOnce(trial, control);
    await trial.expectChosen();
  },

  async 'a shortcut submits the form in the middle of an entry'(trial, { text, hasNoFormData }) {
    if (hasNoFormData) return;
    await trial.open();
    if (text) await insertUnconfirmed(trial, text);
    else await trial.control.begin(trial.field);
    await trial.page.evaluate('document.forms[0].requestSubmit()');
    const [data] = await trial.sent();
    if (data) expect(data).toEqual(text ? dataOf(trial.control.chosen) : await trial.seen());
    await trial.page.keyboard.up('Space');
  },

  async 'the app submits the form from its callback'(trial, control) {
    if (control.hasNoFormData) return;
    for (const answers of [undefined, 'at once'] as const) {
      await trial.open({ submitsOnChange: true, answers });
      await enterAtOnce(trial, control);
      const reported = dataOf((await trial.reported()).at(-1));
      await trial.expectSeen(reported);
      expect((await trial.sent()).at(-1)).toEqual(reported);
    }
  },

  async 'the form is submitted before the app has answered'(trial, { text, chosen, hasNoFormData }) {
    if (!text || hasNoFormData) return;
    const { page } = trial;
    for (const submit of [
      () => page.evaluate('document.forms[0].requestSubmit()'),
      () => page.keyboard.press('Enter'),
    ]) {
      await trial.open({ answers: 'soon' });
      await insertUnconfirmed(trial, text);
      // Only text that waits to be read is still on the screen, and so what the person means to send.
      if ((await trial.reported()).length) return;
      await submit();
      if ((await trial.reported()).length) await trial.expectSeen(dataOf(chosen));
      expect([[], [dataOf(chosen)]]).toContainEqual(await trial.sent());
    }
  },

  async 'the app answers late, and out of order'(trial, control) {
    await trial.open({ answers: 'late' });
    await enterAtOnce(trial, control);
    const answer = (await trial.reported()).at(-1);
    for (const value of [answer, control.held, answer]) {
      await trial.change({ value });
      await trial.expectHeld(value);
    }
  },

  async 'the app never answers, or answers with null'(trial, control) {
    await trial.open({ answers: 'never' });
    await enterAtOnce(trial, control);
    await trial.expectHeld(control.held);
    await trial.open({ answers: 'with null' });
    await enterAtOnce(trial, control);
    await trial.expectAgreement();
  },

  async 'it is left and shown again'(trial) {
    for (const scene of [{ presence: 'unmounted', answers: 'at once' }, { presence: 'hidden' }] as const) {
      await trial.open({ answers: scene.answers });
      await trial.enter();
      const before = await trial.reported();
      await trial.change({ presence: scene.presence });
      await trial.change({ presence: 'shown' });
      await trial.expectChosen();
      expect(await trial.reported()).toEqual(before);
    }
  },

  async 'the layout moves between press and release'(trial, { target, chosen, held }) {
    if (!target) return;
    await trial.open({ offset: 100 });
    const pressed = await target(trial.field);
    await pressed.hover();
    const { height } = (await pressed.boundingBox())!;
    await trial.press(pressed, async () => {
      await trial.change({ offset: 100 - height - 8 });
      await trial.page.evaluate(() => new Promise(requestAnimationFrame));
    });
    await trial.expectAgreement();
    // The press counts for what was pressed or for nothing, and never for a neighbour.
    expect([dataOf(chosen), dataOf(held)]).toContainEqual(await trial.seen());
  },

  async 'leaving it pushes the submit button from under the press'(trial, { chosen, text, confirm, hasNoFormData }) {
    if (hasNoFormData) return;
    await trial.open({ warnsOnBlur: true });
    if (text && confirm === 'Tab') await insertUnconfirmed(trial, text);
    else await trial.enter();
    await expect(trial.page.locator('[data-slot=combobox-popup]')).toBeHidden();
    await trial.press(trial.page.getByText('Save'));
    expect(await trial.sent()).toEqual([dataOf(chosen)]);
  },

  async 'its text is pasted, in any digits'(trial, { text, keepsDigitsAsTyped }) {
    if (!text) return;
    const others = keepsDigitsAsTyped ? [] : Object.values(ZEROS).map((zero) => inDigits(text, zero));
    for (const each of new Set([text, ...others])) {
      await trial.open();
      await paste(trial, each);
      await trial.expectChosen();
    }
  },

  async 'its text is composed'(trial, { text, keepsDigitsAsTyped }) {
    if (!text) return;
    await trial.open();
    const devtools = await trial.page.context().newCDPSession(trial.page);
    const whole = keepsDigitsAsTyped ? text : inDigits(text, ZEROS['full-width']);
    await insert(trial, async () => {
      for (const part of [whole.slice(0, 1), whole])
        await devtools.send('Input.imeSetComposition', {
          text: part,
          selectionStart: part.length,
          selectionEnd: part.length,
        });
      await devtools.send('Input.insertText', { text: whole });
    });
    await trial.expectChosen();
  },

  async 'it is autofilled, with no focus and no keys'(trial, { text, props }) {
    // No browser fills a list.
    if (!text || props?.['multiple']) return;
    await trial.open();
    await trial.input.evaluate((input, filled) => {
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value')!.set!.call(input, filled);
      for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    }, text);
    await trial.expectChosen();
  },

  async 'it stands in a dialog'(trial) {
    await trial.open({ place: 'dialog' });
    await expect(trial.page.locator('[role=dialog]:focus-within')).toBeVisible();
    await trial.enter();
    await trial.expectChosen();
    await expect(trial.page.getByRole('dialog', { name: 'Place' })).toHaveAttribute('data-open');
  },

  async 'a submit fails'(trial, { empty, held, hasNoFormData }) {
    if (hasNoFormData) return;
    const { field } = trial;
    const error = field.getByRole('alert').filter({ hasText: /^Refused$/ });
    const soon = { timeout: 5000 };
    async function expectRefused() {
      await error.waitFor(soon);
      await field.locator(':focus').waitFor({ ...soon, state: 'attached' });
    }
    // With no value, many controls have no named input.
    await trial.open({ server: 'refuses', defaultValue: empty, isBare: true });
    await trial.send();
    await expectRefused();

    await trial.open({ server: 'refuses' });
    await trial.send();
    await expectRefused();
    await trial.enter();
    await error.waitFor({ ...soon, state: 'detached' });
    for (let attempt = 0; attempt < 2; attempt++) {
      await trial.expectChosen();
      await expectRefused();
    }
    await trial.change({ server: 'accepts' });
    await trial.send();
    await trial.expectSeen(dataOf(held));
  },

  async 'it stands in a toolbar'(trial) {
    const { page, field } = trial;
    await trial.open({ place: 'toolbar' });
    await page.getByText('Before').focus();
    // Past the form's own button.
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await expect(field.locator(':focus')).toBeAttached();
    await trial.enter();
    await trial.expectChosen();
  },

  async 'it stands in a clickable row'(trial, { target }) {
    const { page, field } = trial;
    await trial.open({ place: 'row' });
    await trial.enter();
    await trial.expectChosen();
    const frame = field.locator('[data-slot=field-heading] + *');
    if (target) await (await target(field)).click();
    else if (!(await field.locator('[type=file]').count())) await frame.click({ position: { x: 6, y: 12 } });
    expect(await page.evaluate('stage.rowClicks')).toBe(0);
  },

  async 'it stands in the phone’s drawer'(trial) {
    const { page } = trial;
    await page.setViewportSize({ width: 390, height: 800 });
    await trial.open({ place: 'drawer' });
    await page.getByRole('button', { name: 'Open navigation' }).click();
    const drawer = page.getByRole('dialog', { name: 'Main' });
    await expect(page.locator('[role=dialog]:focus-within')).toBeVisible();
    await trial.enter();
    await trial.expectChosen();
    await expect(drawer).toHaveAttribute('data-open');
  },
};
