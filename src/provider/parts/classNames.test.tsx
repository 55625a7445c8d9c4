import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { memo } from 'react';
import * as R from 'rolewind';
import { component } from '../component';
import { piece } from './dress';

const slot = (name: string) => [...document.querySelectorAll(`[data-slot=${name}]`)];
const marked = (name = 'mark') => [...document.querySelectorAll(`.${name}`)].map((each) => each.textContent);
const themed = (children, components = {}) => (
  <R.ThemeProvider theme={{ ...R.lightTheme, components }}>{children}</R.ThemeProvider>
);
const show = (children, components?) => act(async () => render(themed(children, components)));

afterEach(() => jest.restoreAllMocks());

describe('scope', () => {
  test('reaches parts that are composed in the app’s own components, under their own className', async () => {
    const Heading = () => <R.DialogTitle className="text-2xl">Plan</R.DialogTitle>;
    await show(
      <R.Dialog open classNames={{ 'dialog-title': 'text-xl italic', 'dialog-content': 'p-0', backdrop: 'mark' }}>
        <R.DialogContent>
          <Heading />
        </R.DialogContent>
      </R.Dialog>,
    );
    expect(screen.getByText('Plan')).toHaveClass('text-2xl', 'italic');
    expect(screen.getByText('Plan')).not.toHaveClass('text-xl');
    expect(screen.getByRole('dialog')).toHaveClass('p-0');
    expect(slot('backdrop')[0]).toHaveClass('mark');
  });

  test('a dialog’s stay out of a dialog, a drawer, a tooltip or a button in it', async () => {
    await show(
      <R.Dialog
        open
        title="Outer"
        classNames={{ 'dialog-title': 'mark', backdrop: 'shade', layer: 'stratum', glyph: 'sign' }}
        footer={<R.Button loading />}
      >
        <R.Dialog open title="Inner" />
        <R.Drawer open title="Side" />
        <R.Tooltip open content="Hint">
          <button />
        </R.Tooltip>
      </R.Dialog>,
    );
    expect(marked()).toEqual(['Outer']);
    expect([slot('backdrop').length, slot('layer').length, slot('glyph').length]).toEqual([3, 4, 4]);
    expect(['shade', 'stratum', 'sign'].map((name) => marked(name).length)).toEqual([1, 1, 1]);
  });

  test('a card’s pass through other components, but not into a card, an overlay or the app’s own data-slot', async () => {
    await show(
      <R.Card classNames={{ 'card-title': 'mark' }}>
        <R.Tabs items={[{ value: 'One', content: <R.CardTitle>Own</R.CardTitle> }]} />
        <R.Card>
          <R.CardTitle>Nested</R.CardTitle>
        </R.Card>
        <R.Popover open trigger="More">
          <R.CardTitle>Floating</R.CardTitle>
        </R.Popover>
        <div data-slot="card-title">Another kit’s</div>
      </R.Card>,
    );
    expect(slot('card-title')).toHaveLength(4);
    expect(marked()).toEqual(['Own']);
  });

  test('a fieldset’s and a field’s stay out of the fields in them', async () => {
    await show(
      <R.Fieldset description="Group" classNames={{ 'field-description': 'mark' }}>
        <R.Field label="Outer" error="Wrong" classNames={{ 'field-label': 'mark', 'field-error': 'mark' }}>
          <R.Field label="Inner" description="Help" error="Also wrong" />
        </R.Field>
      </R.Fieldset>,
    );
    expect(marked()).toEqual(['Group', 'Outer', 'Wrong']);
  });

  test('a chip that the component draws gets them, and one that the app puts beside it does not', async () => {
    await show(
      <R.Field label="Tags" description={<R.Chip>Tip</R.Chip>}>
        <R.TagsInput defaultValue={['Red']} classNames={{ 'chip-label': 'mark' }} />
      </R.Field>,
    );
    expect(marked()).toEqual(['Red']);
  });

  test('they win over the layout that a component gives to another inside it', async () => {
    await show(<R.DateRangePicker defaultOpen months={1} classNames={{ calendar: 'self-start' }} />);
    expect(slot('calendar')[0]).toHaveClass('self-start');
    expect(slot('calendar')[0]).not.toHaveClass('self-center');
  });

  test('pass through tw', async () => {
    const Note = R.tw(R.Alert)`italic`;
    await show(<Note title="Saved" classNames={{ 'alert-title': 'mark' }} />);
    expect(marked()).toEqual(['Saved']);
  });
});

test('a class from the app’s own scale removes neither the size nor the colour of a part', async () => {
  await show(<R.Stat label="Sales" value={1} classNames={{ 'stat-value': 'text-display' }} />);
  expect(slot('stat-value')[0]).toHaveClass('text-display', 'rw-weak:text-2xl');
  expect(slot('stat-value')[0].className).toMatch(/rw-weak:text-gray-\d+/);
});

test('parts that differ by state say which they are in, so that a class can pick one', async () => {
  await show(
    <>
      <R.Calendar range value={{ from: '2026-02-01', to: '2026-02-03' }} />
      <R.Stepper steps={['One', 'Two', 'Three']} step={2} />
    </>,
  );
  const statesOf = (name: string) => slot(name).map((each) => each.getAttribute('data-state'));
  expect(statesOf('calendar-day').slice(0, 4)).toEqual(['chosen', 'within', 'chosen', 'free']);
  for (const name of ['stepper-marker', 'stepper-label']) expect(statesOf(name)).toEqual(['done', 'current', 'ahead']);
});

describe('a theme’s', () => {
  const components = { Dialog: { className: 'p-1', classNames: { 'dialog-title': 'text-xl italic' } } };

  test.each([{}, { 'dialog-title': undefined }, { backdrop: 'mark' }, undefined])(
    'stay under classNames of %j',
    async (classNames) => {
      await show(<R.Dialog open title="Plan" classNames={classNames} />, components);
      expect(screen.getByText('Plan')).toHaveClass('text-xl', 'italic');
    },
  );

  test('className loses to an instance’s classNames for the same part', async () => {
    await show(<R.Dialog open title="Plan" classNames={{ 'dialog-content': 'p-2' }} />, components);
    expect(screen.getByRole('dialog')).toHaveClass('p-2');
    expect(screen.getByRole('dialog')).not.toHaveClass('p-1');
  });

  test('for a component reach it inside another, whose own classNames win', async () => {
    await show(<R.DatePicker defaultOpen classNames={{ 'calendar-caption': 'text-xl' }} />, {
      Calendar: { classNames: { 'calendar-caption': 'text-lg italic' } },
    });
    expect(slot('calendar-caption')[0]).toHaveClass('text-xl', 'italic');
    expect(slot('calendar-caption')[0]).not.toHaveClass('text-lg');
  });
});

describe('in mid-use', () => {
  test('they change and go, while the field keeps its text and the focus', async () => {
    const page = (classNames?) => (
      <R.Card classNames={classNames && { card: 'p-0' }}>
        <R.Field label="Name" classNames={classNames}>
          <R.Input />
        </R.Field>
      </R.Card>
    );
    const { rerender } = await show(page({ 'field-heading': 'text-xl' }));
    const input = screen.getByRole('textbox');
    act(() => input.focus());
    fireEvent.change(input, { target: { value: 'Ada' } });

    rerender(themed(page({ 'field-heading': 'font-bold' })));
    expect(slot('field-heading')[0]).toHaveClass('text-sm font-bold', { exact: true });
    rerender(themed(page()));
    expect(slot('field-heading')[0]).not.toHaveClass('font-bold');
    expect(input).toHaveFocus();
    expect(input).toHaveValue('Ada');
  });

  test('an inline object renders no memoised row again, and a new class does', async () => {
    const draw = jest.fn(() => <li data-rw="" data-slot="row" />);
    const Row = memo(piece(draw));
    const List = component<{ classNames: object }>('List', () => <Row />);
    const { rerender } = await show(<List classNames={{ row: 'p-1' }} />);
    rerender(themed(<List classNames={{ row: 'p-1' }} />));
    expect(draw).toHaveBeenCalledTimes(1);
    rerender(themed(<List classNames={{ row: 'p-2' }} />));
    expect(slot('row')[0]).toHaveClass('p-2', { exact: true });
  });

  test('the app’s children do not render again for them', async () => {
    const Child = jest.fn(() => null);
    const child = <Child />;
    const { rerender } = await show(<R.Alert classNames={{ 'alert-text': 'p-1' }}>{child}</R.Alert>);
    rerender(themed(<R.Alert classNames={{ 'alert-text': 'p-2' }}>{child}</R.Alert>));
    expect(Child).toHaveBeenCalledTimes(1);
  });
});

describe('bad input', () => {
  test('a misspelt key gets one warning, with the nearest part', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    for (const title of ['One', 'Two']) await show(<R.Alert title={title} classNames={{ 'alert-titel': 'p-1' }} />);
    await show(<R.Stat label="Sales" value={1} />, { Stat: { classNames: { 'stat-lable': 'p-1' } } });
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringMatching(/classNames of <Alert> has the key "alert-titel".*did you mean alert-title\?/),
      expect.stringMatching(/the theme's classNames of <Stat> has the key "stat-lable".*did you mean stat-label\?/),
    ]);
  });

  test.each([
    ['p-1', 'is "p-1". Give an object of classes by part, or use className.'],
    [{ alert: ['p-1'] }, 'has a list for "alert". Give a string of classes.'],
    [{ alert: () => 'p-1' }, 'has a function for "alert". Give a string of classes.'],
  ])('%p is refused', (classNames, message) => {
    jest.spyOn(console, 'error').mockImplementation();
    expect(() => render(themed(<R.Alert classNames={classNames} />))).toThrow(message);
  });

  test('null, and a condition that is false, add nothing', async () => {
    const plain = (await show(<R.Alert title="Saved" />)).container.innerHTML;
    for (const classNames of [null, { 'alert-title': false, alert: null }]) {
      cleanup();
      expect((await show(<R.Alert title="Saved" classNames={classNames} />)).container.innerHTML).toBe(plain);
    }
  });
});
