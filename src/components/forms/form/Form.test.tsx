import { act, fireEvent, render as renderBare, screen, waitFor } from '@testing-library/react';
import { Component, startTransition, useActionState, useEffect, useState, type ReactNode } from 'react';
import { createPortal, useFormStatus } from 'react-dom';
import { useForm } from 'react-hook-form';
import * as R from 'rolewind';
import { Button, Field, Form, Input } from 'rolewind';
import * as v from 'valibot';
import { z } from 'zod';

const wrapper = ({ children }) => <R.ThemeProvider theme={R.lightTheme}>{children}</R.ThemeProvider>;
const render = (element, options = {}) => renderBare(element, { wrapper, ...options });
const field = (name: string, props = {}) => (
  <Field key={name} label={name}>
    <Input name={name} {...props} />
  </Field>
);
const save = <Button type="submit" title="Save" />;
const input = (label: string) => screen.getByLabelText<HTMLInputElement>(label);
const type = (label: string, value: string) => fireEvent.input(input(label), { target: { value } });
const button = (text = 'Save') => screen.getByText(text).closest('button')!;
const press = (text?: string) => act(async () => button(text).click());
const forForm = () => document.querySelector('[data-slot=form-alert]');
const errorsShown = () => [...document.querySelectorAll('[data-slot=form-message]')].map((each) => each.textContent);

type Answer = { errors?: R.FormErrors } | undefined;

/** A server that answers when the test says so. */
function slowServer() {
  let settle: { resolve(value?: Answer): void; reject(reason: unknown): void };
  const call = jest.fn((..._) => new Promise<Answer>((resolve, reject) => (settle = { resolve, reject })));
  return Object.assign(call, {
    answer: (value?: Answer) => act(async () => settle.resolve(value)),
    fail: (reason: unknown) => act(async () => settle.reject(reason)),
  });
}

let logged: jest.SpyInstance;
beforeEach(() => (logged = jest.spyOn(console, 'error').mockImplementation(() => {})));
afterEach(() => {
  const warnings = logged.mock.calls.filter(([first]) => typeof first === 'string');
  logged.mockRestore();
  expect(warnings).toEqual([]);
});

describe('errors', () => {
  test('each shows as text under its field, the first in the page gets the focus, and a stranger is for the form', () => {
    render(
      <Form errors={{ 'rows.0.b': ['Short', 'Plain'], a: '<b>Taken</b>', gone: 'Offline' }}>
        {[field('a'), field('rows[0].b'), field('c')]}
      </Form>,
    );
    expect(input('a')).toHaveAccessibleDescription('<b>Taken</b>');
    expect(input('rows[0].b')).toHaveAccessibleDescription(/^Short ?Plain$/);
    expect(input('c')).toBeValid();
    expect(input('a')).toHaveFocus();
    expect(forForm()).toHaveTextContent(/^Offline$/);
  });

  test('an edit clears one; an equal object neither brings it back nor takes the focus; the next submit does both', async () => {
    const page = () => (
      <Form errors={{ a: 'Taken', b: 'Short' }} onSubmit={() => {}}>
        {[field('a'), field('b'), field('c')]}
        {save}
      </Form>
    );
    const { rerender } = render(page());
    type('a', 'x');
    act(() => button().focus());
    rerender(page());
    expect(errorsShown()).toEqual(['Short']);
    expect(button()).toHaveFocus();
    await press();
    expect(errorsShown()).toEqual(['Taken', 'Short']);
    expect(input('a')).toHaveFocus();
  });

  test('one whose field goes or hides moves to the top with its label, and comes back with the field', async () => {
    function Step() {
      const [step, setStep] = useState(0);
      return (
        <div hidden={step === 2}>
          {step !== 1 && field('a')}
          <button type="button" onClick={() => setStep(step + 1)}>
            Next
          </button>
        </div>
      );
    }
    render(
      <Form errors={{ a: 'Taken' }}>
        <Step />
      </Form>,
    );
    for (const top of ['a: Taken', 'a: Taken', undefined]) {
      await press('Next');
      expect(forForm()?.textContent).toBe(top);
    }
    expect(input('a')).toHaveAccessibleDescription('Taken');
  });

  test('one follows its row when another row is removed', () => {
    const page = (rows: string[]) => (
      <Form errors={{ 'rows.1': 'Wrong' }}>
        {rows.map((row, index) => (
          <Field key={row} label={row}>
            <Input name={`rows.${index}`} />
          </Field>
        ))}
      </Form>
    );
    render(page(['a', 'b', 'c'])).rerender(page(['b', 'c']));
    expect(input('b')).toHaveAccessibleDescription('Wrong');
    expect(input('c')).toBeValid();
  });

  test('a path finds an item of a repeated name, a list, a range and a fieldset', () => {
    render(
      <Form errors={{ 'mail.1': 'Second', 'tags.0': 'Tag', 'stay.to': 'End', home: 'Address' }}>
        <Input name="mail" aria-label="one" />
        <Input name="mail" aria-label="two" />
        <Field label="tags">
          <R.TagsInput name="tags" />
        </Field>
        <Field label="stay">
          <R.DateRangePicker name="stay" />
        </Field>
        <R.Fieldset legend="home">{[field('home.street'), field('home.city')]}</R.Fieldset>
      </Form>,
    );
    expect(input('one')).toBeValid();
    expect(input('two')).toHaveAccessibleDescription('Second');
    expect(input('tags')).toHaveAccessibleDescription('Tag');
    expect(input('End date')).toHaveAccessibleDescription('End');
    expect(screen.getByText('home').parentElement).toHaveAccessibleDescription('Address');
    expect(forForm()).toBeNull();
  });

  test('they reach the app’s own input and fields that form= ties, and a reset button clears them', async () => {
    render(
      <>
        <Form id="f" errors={{ own: 'A', far: 'B', away: 'C' }}>
          <input name="own" aria-label="own" />
          {createPortal(field('far', { form: 'f' }), document.body)}
          <Button type="reset" title="Reset" />
        </Form>
        {field('away', { form: 'f' })}
      </>,
    );
    for (const [label, error] of Object.entries({ own: 'A', far: 'B', away: 'C' })) {
      expect(input(label)).toBeInvalid();
      expect(input(label)).toHaveAccessibleDescription(error);
    }
    type('away', 'x');
    await waitFor(() => expect(errorsShown()).toEqual(['A', 'B']));
    await press('Reset');
    expect(errorsShown()).toEqual([]);
    expect(input('own')).not.toHaveAttribute('aria-invalid');
  });

  test('a field’s own error stays beside the form’s, and is not said twice', () => {
    render(
      <Form errors={{ a: ['Own', 'Other'] }}>
        <Field label="a" error="Own">
          <Input name="a" />
        </Field>
      </Form>,
    );
    expect(input('a')).toHaveAccessibleDescription(/^Own ?Other$/);
  });
});

describe('checks', () => {
  test('the browser’s constraints show in the provider’s words, unless the button or the form opts out', async () => {
    const onSubmit = jest.fn();
    const page = (noValidate = false) => (
      <R.ThemeProvider theme={R.lightTheme} locale="de-DE" words={{ valueRequired: 'Bitte ausfüllen' }}>
        <Form onSubmit={onSubmit} noValidate={noValidate}>
          <Field label="unnamed" required>
            <Input />
          </Field>
          {field('mail', { type: 'email', defaultValue: 'x' })}
          {field('count', { type: 'number', min: 1000, defaultValue: 1 })}
          {field('fives', { type: 'number', min: 0, step: 5, defaultValue: 7 })}
          {field('day', { type: 'date', max: '2026-03-01', defaultValue: '2026-04-01' })}
          {field('code', { pattern: '\\d+', title: 'Digits only', defaultValue: 'x' })}
          <R.CheckboxGroup aria-label="days" options={['a', 'b']} required />
          {save}
          <Button type="submit" formNoValidate title="Draft" />
        </Form>
      </R.ThemeProvider>
    );
    const { rerender } = render(page());
    await press();
    expect(errorsShown()).toEqual([
      'Bitte ausfüllen',
      'Enter an email address, such as name@example.com',
      'Enter 1.000 or more',
      'The nearest allowed numbers are 5 and 10',
      'Choose 01.03.2026 or earlier',
      'Digits only',
      'Choose an option',
    ]);
    expect(input('unnamed')).toHaveFocus();
    expect(onSubmit).not.toHaveBeenCalled();
    await press('Draft');
    rerender(page(true));
    await press();
    expect([onSubmit.mock.calls.length, errorsShown()]).toEqual([2, []]);
  });

  test('reportValidity() shows them too, and checkValidity() stays silent', () => {
    render(<Form>{field('a', { required: true })}</Form>);
    act(() => expect(document.forms[0].checkValidity()).toBe(false));
    expect(errorsShown()).toEqual([]);
    act(() => expect(document.forms[0].reportValidity()).toBe(false));
    expect(errorsShown()).toEqual(['Fill in this field']);
  });

  test.each([
    ['zod', z.object({ rows: z.array(z.object({ n: z.coerce.number().min(2, 'Small') })), days: z.array(z.string()) })],
    [
      'valibot',
      v.object({
        rows: v.array(v.object({ n: v.pipe(v.string(), v.transform(Number), v.minValue(2, 'Small')) })),
        days: v.array(v.string()),
      }),
    ],
  ])('a schema of %s holds the form back, and then gives onSubmit its output', async (_, schema) => {
    const onSubmit = jest.fn();
    render(
      <Form schema={schema} onSubmit={onSubmit}>
        {field('rows[0].n', { defaultValue: 1 })}
        <R.CheckboxGroup name="days" options={['a', 'b']} defaultValue={['a']} />
        {save}
      </Form>,
    );
    await press();
    expect(input('rows[0].n')).toHaveAccessibleDescription('Small');
    type('rows[0].n', '3');
    await press();
    expect(onSubmit.mock.calls.map(([event, values]) => [event.defaultPrevented, values])).toEqual([
      [true, { rows: [{ n: 3 }], days: ['a'] }],
    ]);
  });

  test('an async schema keeps the form pending, and what is typed meanwhile is checked too', async () => {
    const [isFree, action] = [slowServer(), jest.fn()];
    render(
      <Form schema={z.object({ a: z.string().refine(isFree, 'Taken') })} action={action}>
        {field('a')}
        <Button type="submit" name="intent" value="save" title="Save" />
      </Form>,
    );
    await press();
    expect(button()).toHaveAttribute('aria-busy');
    type('a', 'late');
    await isFree.answer({});
    await waitFor(() => expect(isFree).toHaveBeenLastCalledWith('late'));
    await isFree.answer(undefined);
    await screen.findByText('Taken');
    expect(action).not.toHaveBeenCalled();
    await press();
    await isFree.answer({});
    await waitFor(() => expect(action).toHaveBeenCalledTimes(1));
    expect(Object.fromEntries(action.mock.calls[0][0])).toEqual({ a: 'late', intent: 'save' });
  });

  test('a schema that is none, and an element as an error, say what to give', () => {
    expect(() => render(<Form schema={{} as never} />)).toThrow(/no Standard Schema. Give one from zod/);
    expect(() => render(<Form errors={{ a: (<b />) as never }} />)).toThrow(/error for "a" is an element/);
  });
});

const WAYS = {
  onSubmit: (server, children) => <Form onSubmit={server}>{children}</Form>,
  action: (server, children) => <Form action={server}>{children}</Form>,
  useActionState(server, children) {
    const [state, action] = useActionState<Answer, FormData>((_, data) => server(data), undefined);
    return (
      <Form action={action} errors={state?.errors}>
        {children}
      </Form>
    );
  },
  'errors copied in an effect': function useCopy(server, children) {
    const [state, action] = useActionState<Answer, FormData>((_, data) => server(data), undefined);
    const [errors, setErrors] = useState<R.FormErrors>();
    useEffect(() => setErrors(state?.errors), [state]);
    return (
      <Form action={action} errors={errors}>
        {children}
      </Form>
    );
  },
  'a transition that onSubmit starts': function useOwnTransition(server, children) {
    const [state, action] = useActionState<Answer, void>(() => server(), undefined);
    return (
      <Form onSubmit={() => startTransition(action)} errors={state?.errors}>
        {children}
      </Form>
    );
  },
};

describe('a submit', () => {
  test.each(Object.entries(WAYS))(
    'by %s is pending once, keeps what was typed, and shows an error twice',
    async (way, use) => {
      const server = slowServer();
      const Page = () =>
        use(
          server,
          <>
            {field('a')}
            <Button type="submit" title="Other" />
            <R.ButtonGroup>{save}</R.ButtonGroup>
          </>,
        );
      render(<Page />);
      for (const value of ['one', 'two']) {
        type('a', value);
        expect(errorsShown()).toEqual([]);
        server.mockClear();
        await press();
        expect([button(), button('Other')].map((each) => each.hasAttribute('data-loading'))).toEqual([true, false]);
        await press('Other');
        await act(async () => document.forms[0].requestSubmit());
        expect(server).toHaveBeenCalledTimes(1);
        await server.answer({ errors: { a: 'Taken' } });
        expect(input('a')).toHaveAccessibleDescription('Taken');
        expect(input('a')).toHaveValue(value);
        expect(input('a')).toHaveFocus();
        expect(button()).not.toHaveAttribute('aria-busy');
      }
      await press();
      await server.answer({});
      expect([input('a').value, errorsShown()]).toEqual([way.includes('onSubmit') ? 'two' : '', []]);
    },
  );

  test.each(['action', 'onSubmit', 'formAction'])(
    'a rejection from %s is shown, and can be tried again',
    async (prop) => {
      const server = slowServer();
      render(
        <Form {...(prop !== 'formAction' && { [prop]: server })}>
          {field('a')}
          <button {...(prop === 'formAction' && { formAction: server })}>Save</button>
        </Form>,
      );
      type('a', 'kept');
      for (const [thrown, more] of [
        [new Error('Card declined'), ['Card declined']],
        [new TypeError('Failed to fetch'), []],
      ] as const) {
        await press();
        expect([forForm(), button().getAttribute('aria-busy')]).toEqual([null, 'true']);
        await server.fail(thrown);
        expect(errorsShown()).toEqual(['The form was not sent. Try again.', ...more]);
        expect(forForm()).toHaveFocus();
        expect(logged).toHaveBeenLastCalledWith(thrown);
      }
      expect(input('a')).toHaveValue('kept');
      expect(button()).not.toHaveAttribute('aria-busy');
    },
  );

  test('a router’s redirect goes on to its boundary', async () => {
    class Router extends Component<{ children: ReactNode }> {
      override state = { digest: '' };
      static getDerivedStateFromError = ({ digest }) => ({ digest });
      override render = () => this.state.digest || this.props.children;
    }
    const server = slowServer();
    render(
      <Router>
        <Form action={server}>{save}</Form>
      </Router>,
      { onCaughtError() {} },
    );
    await press();
    await server.fail(Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/done' }));
    expect(document.body).toHaveTextContent('NEXT_REDIRECT;push;/done');
  });

  test('an answer leaves the focus with a person who types on, and useFormStatus works inside', async () => {
    const server = slowServer();
    const Status = () => <output>{String(useFormStatus().data?.get('a'))}</output>;
    render(
      <Form action={server}>
        {[field('a', { defaultValue: 'sent' }), field('b')]}
        <Status />
        {save}
      </Form>,
    );
    await press();
    expect(document.querySelector('output')).toHaveTextContent('sent');
    act(() => input('b').focus());
    type('b', 'more');
    await server.answer({ errors: { a: 'Taken' } });
    expect(errorsShown()).toEqual(['Taken']);
    expect(input('b')).toHaveFocus();
    expect(input('b')).toHaveValue('more');
  });

  test('an error that the app gives to a Field itself also counts as a failure', async () => {
    function Page() {
      const [error, action] = useActionState(() => 'Taken', '');
      return (
        <Form action={action}>
          <Field label="a" error={error}>
            <Input name="a" />
          </Field>
          {save}
        </Form>
      );
    }
    render(<Page />);
    type('a', 'kept');
    await press();
    expect(input('a')).toHaveValue('kept');
    expect(input('a')).toHaveFocus();
  });

  test('a success resets the form, and leaves the app’s own controlled select and checkbox', async () => {
    function Page() {
      const [isOn, setOn] = useState(false);
      return (
        <Form action={() => {}}>
          <input type="checkbox" aria-label="box" checked={isOn} onChange={() => setOn(true)} />
          <select aria-label="list" value={isOn ? 'on' : 'off'} onChange={() => {}}>
            <option>off</option>
            <option>on</option>
          </select>
          {[field('reset'), field('elements')]}
          {save}
        </Form>
      );
    }
    render(<Page />);
    fireEvent.click(input('box'));
    type('reset', 'x');
    await press();
    expect([input('box').checked, input('list').value, input('reset').value]).toEqual([true, 'on', '']);
  });

  test('an address is left to the browser, and an onSubmit that cancels stops an action', async () => {
    const action = jest.fn();
    const { rerender } = render(<Form action="/search" onSubmit={() => {}} />);
    expect(fireEvent.submit(document.forms[0])).toBe(true);
    rerender(<Form action={action} onSubmit={(event) => event.preventDefault()} />);
    await act(async () => document.forms[0].requestSubmit());
    expect(action).not.toHaveBeenCalled();
  });

  test('react-hook-form works inside it, beside a server’s errors', async () => {
    const server = slowServer();
    function Page() {
      const { register, handleSubmit, formState } = useForm<{ a: string }>();
      return (
        <Form onSubmit={handleSubmit((values) => server(values))}>
          <Field label="a" error={formState.errors.a?.message}>
            <Input {...register('a', { required: 'Needed' })} />
          </Field>
          {save}
        </Form>
      );
    }
    render(<Page />);
    await press();
    expect(input('a')).toHaveAccessibleDescription('Needed');
    await act(async () => void type('a', 'x'));
    await press();
    expect(server.mock.calls).toEqual([[{ a: 'x' }]]);
    expect(button()).toHaveAttribute('data-loading');
    await server.answer({ errors: { a: 'Taken' } });
    expect(input('a')).toHaveAccessibleDescription('Taken');
  });
});
