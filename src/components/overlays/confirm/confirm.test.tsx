import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { useActionState, useEffect } from 'react';
import { AlertDialog, confirm, Confirmer, lightTheme, ThemeProvider } from 'rolewind';

const wrapper = ({ children }) => <ThemeProvider theme={lightTheme}>{children}</ThemeProvider>;
const show = (element = <Confirmer />) => act(async () => render(element, { wrapper, reactStrictMode: true }));
const shown = () =>
  [...document.querySelectorAll('[data-open] > [data-slot=dialog-title]')].map((each) => each.textContent);
const shows = (...titles: string[]) => waitFor(() => expect(shown()).toEqual(titles), { interval: 5 });
const button = (name: string) => screen.getAllByText(name).at(-1)!.closest('button')!;
const press = (name: string) => act(async () => void fireEvent.click(button(name)));
const escape = () => act(async () => void fireEvent.keyDown(button('Confirm'), { key: 'Escape' }));
const proof = () => screen.getByLabelText(/to confirm$/);
const type = (value: string) => fireEvent.change(proof(), { target: { value } });

let answers: string[];
beforeEach(() => (answers = []));
const note = (question) =>
  confirm(question).then((answer) => void answers.push(`${question.title ?? question} ${answer}`));
const ask = (...questions) => act(async () => questions.forEach(note));

function deferred() {
  const outcome = {} as { resolve(): void; reject(reason: unknown): void };
  const onConfirm = jest.fn(() => new Promise<void>((resolve, reject) => Object.assign(outcome, { resolve, reject })));
  return { outcome, onConfirm };
}

test('questions show one at a time in the first of two hosts, and only the confirm button gives true', async () => {
  await show(
    <>
      <Confirmer />
      <Confirmer />
    </>,
  );
  await ask('A', 'B', 'C');
  await shows('A');
  await press('Cancel');
  await shows('B');
  await press('Confirm');
  await shows('C');
  await escape();
  expect(answers).toEqual(['A false', 'B true', 'C false']);
});

test('a host that goes away gives false to all, and the next one starts empty', async () => {
  const { unmount } = await show();
  await ask({ title: 'A', ...deferred() }, 'B');
  await press('Confirm');
  await act(async () => unmount());
  expect(answers).toEqual(['A false', 'B false']);
  await show();
  expect(shown()).toEqual([]);
});

test('an effect can ask before the host has mounted, and withdraw its question', async () => {
  function Page() {
    useEffect(() => {
      const asking = new AbortController();
      note({ title: 'A', signal: asking.signal });
      return () => asking.abort();
    }, []);
    return null;
  }
  const { rerender } = await show(
    <>
      <Page />
      <Confirmer />
    </>,
  );
  await shows('A');
  // StrictMode has run the effect twice.
  expect(answers).toEqual(['A false']);
  await act(async () =>
    rerender(
      <>
        {null}
        <Confirmer />
      </>,
    ),
  );
  await ask('B');
  await shows('B');
  expect(answers).toEqual(['A false', 'A false']);
});

test('an action can wait for the answer', async () => {
  function Page() {
    const [state, action] = useActionState(async () => `Answer ${await confirm('A')}`, 'None');
    return (
      <form action={action}>
        <button>{state}</button>
        <Confirmer />
      </form>
    );
  }
  await show(<Page />);
  await press('None');
  await shows('A');
  await press('Confirm');
  await screen.findByText('Answer true');
});

test('while onConfirm works it cannot be closed; a failure shows as text, and can be tried again', async () => {
  const { outcome, onConfirm } = deferred();
  await show();
  await ask({ title: 'A', onConfirm });
  await press('Confirm');
  await press('Confirm');
  await escape();
  expect([shown(), button('Cancel').disabled, onConfirm.mock.calls.length]).toEqual([['A'], true, 1]);
  await act(async () => outcome.reject(new Error('<b>In use</b>')));
  expect([screen.getByRole('alert').textContent, answers]).toEqual(['<b>In use</b>', []]);
  await press('Confirm');
  expect(screen.queryByRole('alert')).toBeNull();
  await act(async () => outcome.resolve());
  expect(answers).toEqual(['A true']);
});

test.each([
  ['an engine’s error', new TypeError('Failed to fetch')],
  ['one that Next.js has masked', Object.assign(new Error('An error occurred'), { digest: '12' })],
  ['one with no message', undefined],
])('%s goes to the console, and the user gets plain words', async (_, failure) => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  await show();
  await ask({
    title: 'A',
    onConfirm() {
      throw failure;
    },
  });
  await press('Confirm');
  expect(screen.getByRole('alert')).toHaveTextContent('That did not work. Try again.');
  await escape();
  expect([answers, error.mock.calls]).toEqual([['A false'], [[expect.any(String), failure]]]);
  error.mockRestore();
});

test('the redirect of a Next.js action is no failure', async () => {
  await show();
  await ask({ title: 'A', onConfirm: () => Promise.reject({ digest: 'NEXT_REDIRECT;push;/;307;' }) });
  await press('Confirm');
  expect(answers).toEqual(['A true']);
});

test('onConfirm can wait for questions of its own, which go before the queue', async () => {
  await show();
  await ask({ title: 'A', onConfirm: () => Promise.resolve().then(() => Promise.all(['A1', 'A2'].map(note))) }, 'B');
  await press('Confirm');
  await shows('A', 'A1');
  await escape();
  await shows('A', 'A2');
  await press('Confirm');
  await shows('B');
  expect(answers).toEqual(['A1 false', 'A2 true', 'A true']);
});

test('typeToConfirm holds the button and Enter, and the text does not reach the next question', async () => {
  await show();
  await ask(...['A', 'B'].map((title) => ({ title, typeToConfirm: 'Café 1' })));
  for (const text of ['café 1', ' Cafe\u0301 1 ']) {
    expect([answers, button('Confirm').disabled]).toEqual([[], true]);
    type(text);
    await act(async () => void fireEvent.keyDown(proof(), { key: 'Enter' }));
  }
  await shows('B');
  expect(answers).toEqual(['A true']);
  expect(proof()).toHaveValue('');
});

test('an AlertDialog opens afresh, and a slow answer does not reach its next opening', async () => {
  const { outcome, onConfirm } = deferred();
  const dialog = (open: boolean) => (
    <AlertDialog title="A" typeToConfirm="atlas" {...{ open, onConfirm, onOpenChange }} />
  );
  const onOpenChange = jest.fn();
  const { rerender } = await show(dialog(true));
  type('atlas');
  await press('Confirm');
  for (const open of [false, true]) await act(async () => rerender(dialog(open)));
  await act(async () => outcome.resolve());
  expect(proof()).toHaveValue('');
  expect([button('Confirm').disabled, onOpenChange.mock.calls]).toEqual([true, []]);
});

test('each mistake is named with its fix', async () => {
  await expect(confirm('A')).rejects.toThrow('Render one <Confirmer /> inside your ThemeProvider');
  await expect(confirm({} as never)).rejects.toThrow('no title');
  expect(() => render(<AlertDialog typeToConfirm="atlas" />, { wrapper })).toThrow('Give it `title`');
  await show();
  expect(shown()).toEqual([]);
});
