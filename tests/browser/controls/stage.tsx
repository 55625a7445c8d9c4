// An app around one control, which a test directs through `window.stage`.
import { Activity, StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as R from 'rolewind';

export interface Scene {
  component: string;
  valueProps: string[];
  props: object;
  /** Makes the control controlled, and says what the app does with a change. */
  answers?: 'at once' | 'soon' | 'late' | 'never' | 'with null';
  value?: unknown;
  defaultValue?: unknown;
  /** The form has an action, which makes what was chosen the default. React then resets the form. */
  saves?: boolean;
  /** The form is a `Form`, whose action gives an error for the control or none. */
  server?: 'refuses' | 'accepts';
  /** The control has no `Field`. */
  isBare?: boolean;
  /** The app submits the form from the control's callback, as a filter bar does. */
  submitsOnChange?: boolean;
  place?: keyof typeof PLACES;
  presence?: 'shown' | 'unmounted' | 'hidden';
  /** The height of what stands above the form. */
  offset?: number;
  /** An error appears under the field as the focus leaves it. */
  warnsOnBlur?: boolean;
}

const PLACES = {
  page: (form) => form,
  dialog: (form) => (
    <R.Dialog title="Place" defaultOpen>
      {form}
    </R.Dialog>
  ),
  toolbar: (form) => (
    <R.Toolbar aria-label="Place">
      <R.Button title="Before" />
      {form}
      <R.Button title="After" />
    </R.Toolbar>
  ),
  row: (form) => (
    <R.DataTable
      aria-label="Place"
      rows={[{ id: 1, name: 'Row' }]}
      columns={[{ key: 'name' }, { key: 'form', header: 'Form', cell: () => form }]}
      onRowClick={() => stage.rowClicks++}
    />
  ),
  drawer: (form) => <R.AppShell header="App" sidebar={<R.Sidebar footer={form} />} />,
};

// A file goes by its name between the test and the page.
const files = new Map<string, File>();
const toFile = (name: string) => files.get(name) ?? files.set(name, new File(['1'], name)).get(name);
const toName = (each) => (each instanceof File ? (files.set(each.name, each), each.name) : each);

const Bare = ({ children }) => <div data-testid="field">{children}</div>;

function App(scene: Scene) {
  const { component, valueProps, answers, place = 'page', presence = 'shown' } = scene;
  const [hasLeft, setLeft] = useState(false);
  const Control = R[component];
  const given = (value) => (component === 'FileUpload' && value ? value.map(toFile) : value);

  function onChange(next) {
    const value = Array.isArray(next) ? next.map(toName) : (next?.target?.value ?? next);
    stage.reported.push(value);
    if (answers === 'at once' || answers === 'with null') render({ value: answers === 'at once' ? value : null });
    const { key } = current;
    if (answers === 'soon') setTimeout(() => key === current.key && render({ value }), 150);
    if (scene.submitsOnChange) document.forms[0].requestSubmit();
  }

  function record(data: FormData) {
    stage.sent.push([...data].flatMap(([name, value]) => (name.startsWith('it') ? (value.name ?? value) : [])));
    if (scene.saves) render({ defaultValue: stage.reported.at(-1) });
  }

  const control = (
    <Control
      name="it"
      {...scene.props}
      {...(answers ? { [valueProps[0]]: given(scene.value) } : { [valueProps[1]]: given(scene.defaultValue) })}
      {...{ [valueProps[2]]: onChange }}
    />
  );
  const answer = async (data: FormData) => (record(data), scene.server === 'refuses' && { errors: { it: 'Refused' } });
  const [Form, Field] = [scene.server ? R.Form : 'form', scene.isBare ? Bare : R.Field];
  const submit =
    scene.saves || scene.server
      ? { action: scene.server ? answer : record }
      : { onSubmit: (event) => (event.preventDefault(), record(new FormData(event.target))) };

  const form = (
    <Form {...submit}>
      <div style={{ height: scene.offset }} />
      <button>Send</button>
      <Field label="It" data-testid="field" error={hasLeft && 'Look again'} onBlur={() => setLeft(!!scene.warnsOnBlur)}>
        {presence !== 'unmounted' && <Activity mode={presence === 'shown' ? 'visible' : 'hidden'}>{control}</Activity>}
      </Field>
      {scene.warnsOnBlur && <button style={{ marginInlineStart: 700 }}>Save</button>}
    </Form>
  );
  return <R.ThemeProvider theme={R.lightTheme}>{PLACES[place](form)}</R.ThemeProvider>;
}

const root = createRoot(document.getElementById('root')!);
let current: Scene & { key: number };

function render(changes: Partial<Scene>) {
  current = { ...current, ...changes, props: { ...current.props, ...changes.props } };
  const { key, ...scene } = current;
  root.render(
    <StrictMode>
      <App key={key} {...scene} />
    </StrictMode>,
  );
}

export const stage = {
  reported: [] as unknown[],
  sent: [] as string[][],
  rowClicks: 0,
  open(scene: Scene) {
    current = { ...scene, key: (current?.key ?? 0) + 1 };
    stage.change({});
    Object.assign(stage, { reported: [], sent: [], rowClicks: 0 });
  },
  change: (changes: Partial<Scene>) => flushSync(() => render(changes)),
};
