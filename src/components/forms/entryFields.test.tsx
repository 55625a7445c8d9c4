import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  Checkbox,
  CheckboxGroup,
  Combobox,
  Field,
  FileUpload,
  Input,
  PasswordInput,
  PinInput,
  TagsInput,
} from 'rolewind';
import { show } from '../../../tests/support/render';

const reset = () => userEvent.click(screen.getByText('Reset'));

test('a password shows on request, and is a password again for the submit', async () => {
  const { form } = show(
    <Field label="Password">
      <PasswordInput />
    </Field>,
  );
  const input = screen.getByLabelText('Password');
  await userEvent.type(input, 'secret');
  await userEvent.click(screen.getByRole('button', { name: 'Show password' }));
  expect([input.type, input.autocomplete, document.activeElement]).toEqual(['text', 'current-password', input]);
  fireEvent.submit(form);
  expect([input.type, input.value]).toEqual(['password', 'secret']);
});

test('a code is pasted or autofilled whole, is in the form once, and goes on a reset', async () => {
  const onComplete = jest.fn();
  const { data } = show(
    <Field label="Code">
      <PinInput name="code" onComplete={onComplete} />
    </Field>,
  );
  const first = screen.getByRole('textbox', { name: 'Code' });
  expect(first).toHaveAttribute('autocomplete', 'one-time-code');
  await userEvent.click(first);
  await userEvent.paste('123-456');
  expect(data()).toEqual(['code=123456']);
  await reset();
  expect(data()).toEqual(['code=']);
  fireEvent.change(first, { target: { value: '654321' } });
  expect(onComplete.mock.calls).toEqual([['123456'], ['654321']]);
});

test('Backspace takes back one character of a code, and the next key goes in its place', async () => {
  const { data } = show(<PinInput name="code" length={4} />);
  await userEvent.keyboard('{Tab}1230{Backspace}4');
  expect(data()).toEqual(['code=1234']);
  await userEvent.keyboard('{Backspace}{Backspace}56');
  expect(data()).toEqual(['code=1256']);
});

test('a code with only an aria-label names its first box', () => {
  show(<PinInput aria-label="Code" length={2} />);
  expect(screen.getAllByRole('textbox').map((box) => box.getAttribute('aria-label'))).toEqual([
    'Code',
    'Character 2 of 2',
  ]);
});

test('tags come from Enter, a comma, a paste and leaving, once each', async () => {
  const { data, form } = show(<TagsInput aria-label="Tags" name="tag" required />);
  expect(form.checkValidity()).toBe(false);
  await userEvent.keyboard('{Tab}red{Enter}blue, RED,');
  await userEvent.paste('one\r\ntwo');
  await userEvent.keyboard('{Backspace}last{Tab}');
  expect([data(), form.checkValidity()]).toEqual([['tag=red', 'tag=blue', 'tag=one', 'tag=last'], true]);
  await userEvent.click(screen.getByRole('button', { name: 'Remove blue' }));
  expect([data().length, document.activeElement]).toEqual([3, screen.getByRole('textbox')]);
  await reset();
  expect(data()).toEqual([]);
});

test('a refused tag stays in the input with its reason', async () => {
  const { data } = show(
    <TagsInput name="to" maxTags={2} validate={(tag) => (tag.includes('@') ? null : `${tag} is no address`)} />,
  );
  await userEvent.tab();
  await userEvent.paste('a@x, oops, b@x, c@x');
  expect([data(), screen.getByRole('textbox').value]).toEqual([['to=a@x', 'to=b@x'], 'oops,c@x']);
  expect(screen.getByRole('alert')).toHaveTextContent('oops is no address');
});

test('a checkbox group needs one, ticks all that it may, and takes children', async () => {
  const { data, form } = show(
    <Field label="Days" required>
      <CheckboxGroup name="day" selectAll="All" options={['Mon', 'Tue', { value: 'Sun', disabled: true }]}>
        <Checkbox value="Other" label="Other" />
      </CheckboxGroup>
    </Field>,
  );
  expect([screen.getByRole('group', { name: 'Days' }).tagName, form.checkValidity()]).toEqual(['DIV', false]);
  await userEvent.click(screen.getByLabelText('Tue'));
  expect(screen.getByLabelText('All')).toBePartiallyChecked();
  for (const name of ['All', 'Other']) await userEvent.click(screen.getByLabelText(name));
  expect([data(), form.checkValidity()]).toEqual([['day=Mon', 'day=Tue', 'day=Other'], true]);
  await reset();
  expect(data()).toEqual([]);
});

describe('FileUpload', () => {
  const file = (name, size = 1, type = 'text/plain') => new File(['x'.repeat(size)], name, { type, lastModified: 1 });
  const drop = (...files) =>
    fireEvent.drop(document.querySelector('[data-slot=file-zone]')!, { dataTransfer: { files } });
  const listed = () => screen.queryAllByRole('listitem').map((item) => item.querySelector('bdi')!.textContent);

  test('gives a reason for each refused file, and shows names as text', async () => {
    const onReject = jest.fn();
    show(<FileUpload accept=".TXT,image/*" maxSize={2048} maxFiles={2} onReject={onReject} />);
    drop(
      file('<b>a</b>.txt'),
      file('b.pdf', 1, 'application/pdf'),
      file('c.txt', 3000),
      file('<b>a</b>.txt'),
      file('d.png', 1, 'image/png'),
      file('e.txt'),
    );
    expect(listed()).toEqual(['<b>a</b>.txt', 'd.png']);
    expect(onReject.mock.calls[0][0].map(({ reason }) => reason)).toEqual(['type', 'size', 'duplicate', 'count']);
    expect(screen.getByRole('alert')).toHaveTextContent(
      /b\.pdf is not.*c\.txt is larger than 2 kB.*e\.txt is over the limit of 2 files/,
    );
    await reset();
    expect([listed(), screen.queryByRole('alert')]).toEqual([[], null]);
  });

  test('a single file is replaced, but not by a refused one', async () => {
    show(
      <Field label="Photo">
        <FileUpload maxSize={5} />
      </Field>,
    );
    for (const each of [file('a'), file('b'), file('c', 9)])
      await userEvent.upload(screen.getByLabelText('Photo'), each);
    expect(listed()).toEqual(['b']);
  });

  test('an upload shows its progress and failure, holds the form back, and stops when its file is removed', async () => {
    const calls = [];
    const { form } = show(
      <FileUpload
        upload={(_, controls) => new Promise((resolve, reject) => calls.push({ ...controls, resolve, reject }))}
      />,
    );
    drop(file('a'));
    act(() => calls[0].onProgress(40));
    expect([screen.getByRole('progressbar').getAttribute('aria-valuenow'), form.checkValidity()]).toEqual([
      '40',
      false,
    ]);
    await act(async () => calls[0].reject(new Error('The disk is full')));
    expect(screen.getByRole('alert')).toHaveTextContent('The disk is full');
    await userEvent.click(screen.getByRole('button', { name: 'Try a again' }));
    await act(async () => calls[1].resolve());
    expect(form.checkValidity()).toBe(true);
    drop(file('b'));
    await userEvent.click(screen.getByRole('button', { name: 'Remove b' }));
    expect([calls.length, calls[2].signal.aborted, listed()]).toEqual([3, true, []]);
  });
});

test('a combobox groups its options, and creates one that it lacks', async () => {
  const onCreate = jest.fn();
  const options = [
    { value: 'Apple', group: 'Fruit' },
    { value: 'Leek', group: 'Greens' },
    { value: 'Pear', group: 'Fruit' },
  ];
  const { data } = show(<Combobox name="food" multiple options={options} onCreate={onCreate} />);
  await userEvent.keyboard('{Tab}{ArrowDown}');
  expect(await screen.findByRole('group', { name: 'Fruit' })).toHaveTextContent('FruitApplePear');
  await userEvent.keyboard('pear');
  expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual(['Pear']);
  await userEvent.keyboard('l');
  expect(screen.getByRole('option')).toHaveTextContent('Create “pearl”');
  await userEvent.keyboard('{Enter}kiwi{Enter}');
  expect([data(), onCreate.mock.calls]).toEqual([
    ['food=pearl', 'food=kiwi'],
    [['pearl'], ['kiwi']],
  ]);
});

test("an input's icons stand outside its leading and trailing content", () => {
  const { form } = show(<Input icon="a" leading="b" trailing="c" endIcon="d" />);
  expect(form).toHaveTextContent('abcd');
});
