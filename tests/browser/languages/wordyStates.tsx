// What makes a component say the words that its conformance case and its states do not.
import { fireEvent, screen } from '@testing-library/react';
import * as R from 'rolewind';
import type { State } from '../../conformance/parts.cases';

/** What the cases and states type, throw or render from a function, where no walk of their props finds it. */
export const APP_TEXTS = 'never|14:30|Offline|a.png|No|Two|Go|More|Saved|Undo|Sent|Just now|Title|Text|atlas'.split(
  '|',
);

const yes = true;
const part = (slot: string) => document.querySelector<HTMLElement>(`[data-slot=${slot}]`)!;
const input = () => document.querySelector<HTMLInputElement>('input:not([type=hidden], [aria-hidden])')!;
const pause = (ms = 0) => new Promise((done) => setTimeout(done, ms));
const press = (slot: string) => () => part(slot).click();
const key = (slot: string, key: string) => () => fireEvent.keyDown(part(slot), { key });
const fail = () => Promise.reject(new Error());
const forever = () => new Promise(() => {});

const typing = (data: string) => () => {
  input().focus();
  fireEvent.input(input(), { target: { value: data }, data, inputType: 'insertText' });
};
const inTurn =
  (...steps: (() => unknown)[]) =>
  async () => {
    for (const step of steps) await pause().then(step);
  };
const type = (text: string) => inTurn(typing(text), () => input().blur());

function paste(text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  input().dispatchEvent(new ClipboardEvent('paste', { bubbles: yes, cancelable: yes, clipboardData }));
}

const picture = new File(['ab'], 'a.png', { type: 'image/png', lastModified: 0 });
const choose =
  (...files: File[]) =>
  () =>
    fireEvent.change(input(), { target: { files } });

function dropFolder() {
  const items = [{ kind: 'file', webkitGetAsEntry: () => ({ isDirectory: yes }) }];
  const dataTransfer = { types: ['Files'], files: [picture], items };
  input().dispatchEvent(Object.assign(new Event('drop', { bubbles: yes }), { dataTransfer }));
}

const rows = (length: number) => Array.from({ length }, (_, at) => ({ id: at + 1, name: 'Row', size: at, paid: !at }));
const table = (props: object, use?: () => unknown): State => [
  () => (
    <R.DataTable
      columns={[{ key: 'name' }, { key: 'size', filter: 'range' }, { key: 'paid' }]}
      rows={rows(2)}
      {...props}
    />
  ),
  use,
];
const totals = ['min', 'max', 'count'].map((total) => ({ key: total, total }));
const march = { min: '2026-03-02', max: '2026-03-20', isDayDisabled: (day: string) => day === '2026-03-10' };
const day = (text: string): State => [march, type(`${text}.3.2026`)];
const time = (text: string): State => [{ min: '09:00', max: '17:00' }, type(text)];
const noFiles = { defaultValue: [], progress: undefined };

const submit = inTurn(() => document.querySelector('form')!.requestSubmit(), pause);
const constrained = (
  <>
    <R.Input name="short" minLength={5} />
    <R.Input name="long" maxLength={2} defaultValue="never" />
    <R.Input name="empty" required />
    <R.Select name="choice" options={['One']} placeholder="One" required />
    <R.Checkbox name="tick" label="One" required />
    <R.Input name="file" type="file" required />
    <R.Input name="email" type="email" defaultValue="never" />
    <R.Input name="url" type="url" defaultValue="never" />
    <R.Input name="step" type="number" min={0} step={2} defaultValue={3} />
    <R.Input name="pattern" pattern="x" defaultValue="never" />
  </>
);

/** A browser holds only a user's own edit to a length. */
async function editLengths() {
  for (const [name, key] of Object.entries({ short: 'x', long: 'Backspace' })) {
    const field = document.querySelector<HTMLInputElement>(`[name=${name}]`)!;
    field.focus();
    field.setSelectionRange(9, 9);
    await window['pressKey'](key);
  }
}

export const wordyStates: Record<string, State[]> = {
  ModeToggle: [[{ modes: ['light'] }], [{ modes: ['dark'] }, press('mode-toggle')]],
  Code: [
    [
      { block: yes },
      inTurn(() => Object.assign(navigator.clipboard, { writeText() {} }), press('code-copy-button'), pause),
    ],
  ],
  Sparkline: [[{ data: Array.from({ length: 50 }, (_, at) => at) }]],
  LineChart: [[{ data: Array.from({ length: 101 }, () => ({ month: 'May', paid: 1, lost: 1 })) }]],
  Command: [[{ options: [] }], [{ options: [{ value: 'Save', shortcut: 'shift+enter' }] }]],
  Combobox: [
    [{}, typing('never')],
    [{ creatable: yes }, typing('never')],
    [{ options: undefined, loadOptions: fail, defaultOpen: yes }, () => pause(300)],
  ],
  NumberField: [
    [{}, () => paste('never')],
    [{ min: 5 }, typing('1')],
    [{ max: 5 }, typing('9')],
  ],
  PasswordInput: [[{}, () => document.querySelector('button')!.click()]],
  TagsInput: [
    [{}, typing('Two,')],
    [{}, () => document.querySelector('button')!.click()],
    [{ maxTags: 1 }, typing('Two,')],
  ],
  DatePicker: [day('1'), day('10'), day('30')],
  DateRangePicker: [
    [{ defaultValue: undefined }],
    [{ defaultValue: { from: '2026-02-03' } }],
    [{ defaultValue: { from: '2026-02-06', to: '2026-02-03' } }],
  ],
  DateTimePicker: [
    [{ defaultValue: undefined }, type('1.3.2026')],
    [{ defaultValue: '2026-03-01T07:30:00Z' }, type('8.3.2026')],
  ],
  Form: [
    [{ errors: undefined, action: fail }, inTurn(submit, () => screen.findByRole('alert'))],
    [() => <R.Form>{constrained}</R.Form>, inTurn(editLengths, submit)],
  ],
  AlertDialog: [[{ typeToConfirm: undefined, onConfirm: fail }, inTurn(press('dialog-confirm'), pause)]],
  TimeField: [time('8:00'), time('18:00')],
  FileUpload: [
    [{ ...noFiles, accept: '.pdf' }, choose(picture)],
    [{ ...noFiles, maxSize: 1 }, choose(picture)],
    [{ ...noFiles, multiple: yes }, choose(picture, picture)],
    [{ ...noFiles, upload: forever }, choose(picture)],
    [noFiles, dropFolder],
  ],
  DataTable: [
    table({ rows: rows(201) }),
    table({ columns: totals, rows: [{ id: 1, min: 1, max: 1, count: 1 }], groupBy: 'team' }),
    table({ reorderable: yes }, key('data-table-move', 'ArrowRight')),
    table({ filters: { size: ['9', '1'] } }, press('data-table-filter')),
    table({ pageSize: 1, selectAll: 'page', selectable: yes, defaultSelected: [1, 2] }),
    table({ pageSize: 2, rowCount: 9, exportable: yes, columnMenu: false }, () =>
      [...document.querySelectorAll<HTMLElement>('[data-slot=data-table-tool]')].at(-1)!.click(),
    ),
  ],
};
