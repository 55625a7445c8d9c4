// Every form control, and how a person uses it. tests/browser/controls puts each through the same disturbances.
import type { Locator } from '@playwright/test';

export interface Control {
  component: string;
  props?: object;
  /** The names of its props, where they are not `value`, `defaultValue` and `onValueChange`. */
  valueProps?: [value: string, defaultValue: string, onChange: string];
  empty: unknown;
  /** The value that it starts with, and the one that `begin` and `finish` make of that. */
  held: unknown;
  chosen: unknown;
  /** A value that is none of its options, or outside its limits. */
  stranger?: unknown;
  /** Props that add an option at the top, or widen its limits. */
  wider?: object;
  /** Props that rule out `chosen`, and not `held`. */
  narrower?: object;
  /** The two halves of an entry, between which a test changes things. */
  begin(field: Locator): Promise<unknown>;
  finish(field: Locator): Promise<unknown>;
  /** What to press for `chosen`, after opening whatever holds it. */
  target?(field: Locator): Promise<Locator>;
  /** What to paste for `chosen`, and the key that then confirms it. */
  text?: string;
  confirm?: string;
  /** What a person reads from it, in the words of a form's data. */
  seen(field: Locator): Promise<string[]>;
  /** Exceptions. */
  keepsDigitsAsTyped?: true;
  hasNoFormData?: true;
  reportsRuledOut?: true;
  isNeverEmpty?: true;
  hasNoProp?: ('required' | 'disabled')[];
}

const keys = (field: Locator) => field.page().keyboard;
export const textInput = (field: Locator) => field.locator('input:not([aria-hidden], [type=hidden]), textarea');
const valuesOf = (inputs: Locator) => inputs.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value));
const textsOf = (elements: Locator) => elements.allTextContents();

async function typeOver(input: Locator, text: string) {
  await input.selectText();
  await keys(input).type(text);
}

/** A field in which `text` is typed, with a pause before its last character. */
const typed = (text: string, confirm?: string) => ({
  text,
  confirm,
  begin: (field: Locator) => typeOver(textInput(field).first(), text.slice(0, -1)),
  async finish(field: Locator) {
    await keys(field).type(text.slice(-1));
    if (confirm) await keys(field).press(confirm);
  },
  seen: (field: Locator) => valuesOf(textInput(field)),
});

/** A control that is pressed. Its entry is a Space, with a pause while the key is down. */
const pressed = (find: (field: Locator) => Locator) => ({
  target: async (field: Locator) => find(field),
  async begin(field: Locator) {
    await find(field).focus();
    await keys(field).down('Space');
  },
  finish: (field: Locator) => keys(field).up('Space'),
});

/** One that acts as the key goes down, so the pause comes before the key. */
const pressedAtOnce = (find: (field: Locator) => Locator) => ({
  ...pressed(find),
  begin: (field: Locator) => find(field).focus(),
  finish: (field: Locator) => keys(field).press('Space'),
});

const freeText = {
  empty: '',
  held: 'old',
  chosen: 'a1',
  keepsDigitsAsTyped: true,
  ...typed('a1'),
} satisfies Partial<Control>;
const NATIVE: Control['valueProps'] = ['value', 'defaultValue', 'onChange'];

const FRUITS = ['Apple', 'Banana', 'Cherry'];
const fruits = {
  props: { options: FRUITS },
  wider: { options: ['Fig', ...FRUITS] },
  narrower: { options: ['Apple', 'Cherry'] },
};
const one = { ...fruits, empty: null, held: 'Apple', chosen: 'Banana', stranger: 'Kiwi' };
const several = { ...fruits, empty: [], held: ['Apple'], chosen: ['Apple', 'Banana'], stranger: ['Kiwi'] };
const banana = (role: 'radio' | 'checkbox' | 'button' | 'option' | 'treeitem') => (within: Locator) =>
  within.getByRole(role, { name: 'Banana', exact: true });
const ticked = (field: Locator) => textsOf(field.locator('label:has(:checked)'));

const tickBox = {
  valueProps: ['checked', 'defaultChecked', 'onCheckedChange'],
  empty: false,
  held: false,
  chosen: true,
  ...pressed((field) => field.locator('input')),
  seen: (field) => valuesOf(field.locator(':checked')),
} satisfies Partial<Control>;

const onOffButton = {
  props: { children: 'Bold' },
  empty: false,
  held: false,
  chosen: true,
  hasNoProp: ['required'],
  ...pressed((field) => field.getByRole('button')),
  seen: async (field) => (await textsOf(field.getByRole('button', { pressed: true }))).map(() => 'on'),
} satisfies Partial<Control>;

const searched = {
  text: 'Banana',
  confirm: 'Enter',
  // Each fruit but Cherry has an A, and so has the Guava that arrives.
  wider: { options: ['Guava', ...FRUITS] },
  async begin(field: Locator) {
    await typeOver(textInput(field), 'a');
    await field.page().locator('[role=option][data-highlighted]').waitFor();
    await keys(field).press('ArrowDown');
  },
  finish: (field: Locator) => keys(field).press('Enter'),
  async target(field: Locator) {
    await textInput(field).click();
    return banana('option')(field.page().locator('body'));
  },
};

const isoDay = (text: string) => (text ? (new Date(`${text} UTC`).toJSON()?.slice(0, 10) ?? text) : '');
const typedDays = async (field: Locator) => (await valuesOf(textInput(field))).map(isoDay);
const dayButton = (within: Locator) => within.getByRole('button', { name: /March 25, 2026/ });
const days = {
  props: { min: '2026-03-01', max: '2026-03-28', defaultMonth: '2026-03-01' },
  empty: null,
  wider: { min: '2026-01-01' },
  narrower: { max: '2026-03-22' },
};
const day = { ...days, held: '2026-03-10', chosen: '2026-03-25', stranger: '2027-01-01' };

const time = {
  component: 'TimeField',
  props: { min: '06:00', max: '18:00' },
  empty: null,
  held: '09:00',
  chosen: '11:45',
  stranger: '23:00',
  wider: { min: '01:00' },
  narrower: { max: '10:00' },
  // As a native input does, it gives its callback any time, and holds back the form.
  reportsRuledOut: true,
} satisfies Partial<Control>;

const slider = {
  component: 'Slider',
  props: { showValue: true, step: 10 },
  wider: { min: -50 },
  narrower: { max: 70 },
  isNeverEmpty: true,
  async begin(field: Locator) {
    await field.getByRole('slider').last().focus();
    await keys(field).press('ArrowUp');
  },
  finish: (field: Locator) => keys(field).press('ArrowUp'),
  seen: async (field: Locator) => (await field.locator('output').textContent())!.split(' – '),
} satisfies Partial<Control>;

const items = (labels: string[]) => ({ items: labels.map((value) => ({ value, label: value })) });

export const controls: Record<string, Control> = {
  Input: { component: 'Input', valueProps: NATIVE, ...freeText },
  PasswordInput: { component: 'PasswordInput', valueProps: NATIVE, ...freeText },
  Textarea: { component: 'Textarea', valueProps: NATIVE, ...freeText },
  Checkbox: { component: 'Checkbox', ...tickBox },
  Switch: { component: 'Switch', ...tickBox },
  Radio: { component: 'Radio', ...tickBox, props: { value: 'on', label: 'On' } },
  Toggle: { component: 'Toggle', valueProps: ['pressed', 'defaultPressed', 'onPressedChange'], ...onOffButton },
  Chip: { component: 'Chip', valueProps: ['selected', 'defaultSelected', 'onSelectedChange'], ...onOffButton },
  RadioGroup: { component: 'RadioGroup', ...one, ...pressed(banana('radio')), seen: ticked },
  SegmentedControl: { component: 'SegmentedControl', ...one, ...pressed(banana('radio')), seen: ticked },
  CheckboxGroup: { component: 'CheckboxGroup', ...several, ...pressed(banana('checkbox')), seen: ticked },
  ToggleGroup: {
    component: 'ToggleGroup',
    ...several,
    props: { options: FRUITS, multiple: true },
    hasNoProp: ['required'],
    ...pressedAtOnce(banana('button')),
    seen: (field) => textsOf(field.getByRole('button', { pressed: true })),
  },
  Tree: {
    component: 'Tree',
    props: items(FRUITS),
    wider: items(['Fig', ...FRUITS]),
    empty: [],
    held: ['Apple'],
    chosen: ['Banana'],
    // It has no `stranger`: a selected item may lie in a branch that is not loaded yet.
    hasNoProp: ['required', 'disabled'],
    ...pressedAtOnce(banana('treeitem')),
    seen: (field) => textsOf(field.getByRole('treeitem', { selected: true })),
  },
  Select: {
    component: 'Select',
    ...one,
    async begin(field) {
      await field.locator('select').click();
      await banana('option')(field).focus();
    },
    finish: (field) => keys(field).press('Enter'),
    seen: (field) => textsOf(field.locator('option:checked')),
  },
  Combobox: { component: 'Combobox', ...one, ...searched, seen: (field) => valuesOf(textInput(field)) },
  'Combobox multiple': {
    component: 'Combobox',
    ...several,
    ...searched,
    props: { options: FRUITS, multiple: true },
    seen: (field) => textsOf(field.locator('[data-slot=combobox-chip]')),
  },
  TagsInput: {
    component: 'TagsInput',
    props: { maxTags: 2 },
    empty: [],
    held: ['old'],
    chosen: ['old', 'a1'],
    stranger: ['one', 'two', 'three'],
    wider: { maxTags: 5 },
    narrower: { maxTags: 1 },
    keepsDigitsAsTyped: true,
    ...typed('a1', 'Tab'),
    seen: async (field) => [
      ...(await textsOf(field.locator('[data-slot=chip]'))),
      ...(await valuesOf(textInput(field))),
    ],
  },
  NumberField: {
    component: 'NumberField',
    props: { min: 0, max: 500 },
    empty: null,
    held: 7,
    chosen: 125,
    stranger: 900,
    wider: { max: 5000 },
    narrower: { max: 100 },
    ...typed('125'),
  },
  Slider: { ...slider, empty: 0, held: 60, chosen: 80, stranger: 33 },
  'Slider with a range': { ...slider, empty: [null, null], held: [20, 60], chosen: [20, 80], stranger: [-5, 33] },
  PinInput: {
    component: 'PinInput',
    props: { length: 4 },
    empty: '',
    held: '1111',
    chosen: '9876',
    stranger: '12x',
    ...typed('9876'),
    seen: async (field) => [(await valuesOf(textInput(field))).join('')],
  },
  DatePicker: {
    component: 'DatePicker',
    ...day,
    ...typed('3/25/2026', 'Tab'),
    seen: typedDays,
    async target(field) {
      await textInput(field).click();
      return dayButton(field.page().locator('body'));
    },
  },
  DateRangePicker: {
    component: 'DateRangePicker',
    ...days,
    held: { from: '2026-03-10', to: '2026-03-20' },
    chosen: { from: '2026-03-10', to: '2026-03-25' },
    stranger: { from: '2026-03-10', to: '2027-01-01' },
    ...typed('3/25/2026', 'Tab'),
    async begin(field) {
      const [from, to] = await textInput(field).all();
      if (!(await from.inputValue())) await typeOver(from, '3/10/2026');
      await typeOver(to, '3/25/202');
    },
    seen: typedDays,
  },
  DateTimePicker: {
    component: 'DateTimePicker',
    props: { timeZone: 'Asia/Tokyo', min: '2026-03-01T00:00:00Z', max: '2026-03-28T00:00:00Z' },
    empty: null,
    held: '2026-03-09T23:30:00Z',
    chosen: '2026-03-10T02:45:00Z',
    stranger: '2027-01-01T00:00:00Z',
    wider: { min: '2026-01-01T00:00:00Z' },
    narrower: { max: '2026-03-10T01:00:00Z' },
    ...typed('11:45', 'Tab'),
    async begin(field) {
      const [day, time] = await textInput(field).all();
      if (!(await day.inputValue())) await typeOver(day, '3/10/2026');
      await typeOver(time, '11:4');
    },
    async seen(field) {
      const text = (await valuesOf(textInput(field))).join(' ').trim();
      return [text && (new Date(`${text} GMT+9`).toJSON()?.replace('.000', '') ?? text)];
    },
  },
  Calendar: {
    component: 'Calendar',
    ...day,
    stranger: undefined,
    // It is the grid alone. `DatePicker` is its field.
    hasNoFormData: true,
    hasNoProp: ['required', 'disabled'],
    ...pressed(dayButton),
    seen: (field) =>
      field.locator('[aria-selected=true]').evaluateAll((cells) => cells.map((cell) => cell.dataset.day!)),
  },
  TimeField: {
    ...time,
    async begin(field) {
      await textInput(field).focus();
      await keys(field).type('11');
    },
    finish: (field) => keys(field).type('45A'),
    seen: (field) => valuesOf(textInput(field)),
  },
  'TimeField with a locale': { ...time, props: { ...time.props, locale: 'de-DE' }, ...typed('11:45') },
  FileUpload: {
    component: 'FileUpload',
    props: { maxFiles: 2, accept: '.txt,.csv' },
    empty: [],
    held: ['old.txt'],
    chosen: ['old.txt', 'new.csv'],
    stranger: ['old.exe'],
    wider: { maxFiles: 5 },
    narrower: { accept: '.txt' },
    begin: (field) => field.locator('input').focus(),
    finish: (field) =>
      field.locator('input').setInputFiles({ name: 'new.csv', mimeType: 'text/csv', buffer: Buffer.from('1') }),
    seen: (field) => textsOf(field.locator('[data-slot=file-name]')),
  },
};
