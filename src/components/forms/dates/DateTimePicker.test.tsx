import { act, fireEvent, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { DateTimePicker, Field } from 'rolewind';
import { show } from '../../../../tests/support/render';

const NEW_YORK = 'America/New_York';
const day = () => screen.getByLabelText<HTMLInputElement>('Date');
const time = () => screen.getByLabelText<HTMLInputElement>('Time');
const seen = () =>
  `${day().value} | ${time().value} | ${document.querySelector('[data-slot=date-time-zone]')!.textContent}`;
const error = () => screen.queryByRole('alert')?.textContent;
const press = (key: string) => fireEvent.keyDown(time(), { key });

function type(input: HTMLInputElement, value: string) {
  fireEvent.input(input, { target: { value }, inputType: 'insertText' });
  fireEvent.blur(input);
}

function picker(props) {
  const onValueChange = jest.fn();
  const element = (more?: object) => <DateTimePicker name="at" onValueChange={onValueChange} {...props} {...more} />;
  const { form, data, rerender } = show(element());
  return {
    form,
    onValueChange,
    change: (more: object) => rerender(element(more)),
    /** All that the form sends, or `refused`. */
    sent: () => (form.checkValidity() ? data().join().replace('at=', '') : 'refused'),
  };
}

test.each([
  ['Asia/Tokyo', '2026-03-03T23:30:00Z', 'Mar 4, 2026 | 8:30 AM | GMT+9'],
  ['Asia/Kathmandu', '2026-03-03T18:15:00Z', 'Mar 4, 2026 | 12:00 AM | GMT+5:45'],
  ['America/St_Johns', '2026-07-01T02:29:00Z', 'Jun 30, 2026 | 11:59 PM | GMT-2:30'],
  ['Africa/Abidjan', '2023-10-01T00:00:00Z', 'Oct 1, 2023 | 12:00 AM | GMT'],
  ['Africa/Monrovia', '1970-06-01T12:44:30Z', 'Jun 1, 1970 | 12:00 PM | GMT-0:44:30'],
  ['America/Los_Angeles', '2026-03-08T11:00:00Z', 'Mar 8, 2026 | 4:00 AM | PDT'],
])('in %s, %s shows as %s, and is what typing that gives', (timeZone, value, shown) => {
  const { sent, onValueChange } = picker({ timeZone });
  const [dayText, timeText] = shown.split(' | ');
  type(time(), timeText);
  type(day(), dayText);
  expect([seen(), sent(), onValueChange.mock.calls]).toEqual([shown, value, [[value]]]);
});

test.each([
  [NEW_YORK, '3/8/2026', '2:30', '2:00 AM to 3:00 AM'],
  ['Australia/Lord_Howe', '10/4/2026', '2:15', '2:00 AM to 2:30 AM'],
  ['America/Sao_Paulo', '11/4/2018', '0:00', '12:00 AM to 1:00 AM'],
  ['Pacific/Apia', '12/30/2011', '10:00', 'Dec 30, 2011 12:00 AM to Dec 31, 2011 12:00 AM'],
])('in %s, %s has no %s: the text stays, and the form is held back', (timeZone, dayText, timeText, gap) => {
  const { sent, onValueChange } = picker({ timeZone, defaultValue: '2026-01-15T12:00:00Z' });
  type(time(), timeText);
  type(day(), dayText);
  expect(error()).toContain(`does not exist on that day: the clocks skip from ${gap}`);
  expect(time().value).toMatch(timeText.replace(/^0/, '12'));
  expect([sent(), onValueChange.mock.lastCall]).toEqual(['refused', [null]]);
  type(day(), '1/20/2026');
  expect([error(), sent()]).toEqual([undefined, expect.stringMatching(/^2026-01-(19|20)T/)]);
});

describe('a time that occurs twice', () => {
  test.each([
    [NEW_YORK, '11/1/2026 1:30', '2026-11-01T05:30:00Z', '2026-11-01T06:30:00Z'],
    ['Australia/Lord_Howe', '4/5/2026 1:45', '2026-04-04T14:45:00Z', '2026-04-04T15:15:00Z'],
    ['America/Sao_Paulo', '2/17/2018 23:30', '2018-02-18T01:30:00Z', '2018-02-18T02:30:00Z'],
  ])('in %s, %s can be chosen either way', (timeZone, text, first, second) => {
    const { sent } = picker({ timeZone });
    type(day(), text);
    expect(screen.getByRole('radiogroup')).toHaveAccessibleName(/occurs twice/);
    expect(sent()).toBe(first);
    fireEvent.click(screen.getByLabelText(/^Second/));
    expect(sent()).toBe(second);
    fireEvent.click(screen.getByLabelText(/^First/));
    expect(sent()).toBe(first);
  });

  test('shows the half of its value, keeps that half through an edit, and names it when read-only', () => {
    const { sent, change } = picker({ timeZone: NEW_YORK, defaultValue: '2026-11-01T01:30:00-05:00' });
    expect(screen.getByLabelText('Second (EST)')).toBeChecked();
    type(time(), '1:45');
    expect(sent()).toBe('2026-11-01T06:45:00Z');
    change({ readOnly: true });
    expect([seen(), screen.queryByRole('radio')]).toEqual(['Nov 1, 2026 | 1:45 AM | EST', null]);
  });

  test('takes the half that the limits allow', () => {
    const { sent } = picker({ timeZone: NEW_YORK, min: '2026-11-01T06:10:00Z' });
    type(day(), '11/1/2026 1:30');
    expect(sent()).toBe('2026-11-01T06:30:00Z');
    expect(screen.getByLabelText('First (EDT)')).toBeDisabled();
    type(time(), '1:05');
    expect(error()).toBe('Choose Nov 1, 2026 1:10 AM EST or later');
  });

  test('is part of the field, which an app that saves on blur hears of only once', async () => {
    const onBlur = jest.fn();
    const { sent } = picker({ timeZone: NEW_YORK, onBlur });
    await userEvent.keyboard('{Tab}11/1/26{Tab}130{Tab}{ArrowRight}');
    expect([sent(), onBlur.mock.calls.length]).toEqual(['2026-11-01T06:30:00Z', 0]);
    await userEvent.tab();
    expect(onBlur).toHaveBeenCalledTimes(1);
  });
});

test.each([
  ['2026-11-01T05:45:00Z', 0, 'ArrowUp', 'Nov 1, 2026 | 1:45 AM | EST'],
  ['2026-11-01T06:45:00Z', 0, 'ArrowDown', 'Nov 1, 2026 | 1:45 AM | EDT'],
  ['2026-03-08T06:59:00Z', 3, 'ArrowUp', 'Mar 8, 2026 | 3:00 AM | EDT'],
  ['2026-03-08T16:00:00Z', 8, 'ArrowDown', 'Mar 8, 2026 | 12:00 AM | EST'],
  ['2026-06-02T03:30:00Z', 0, 'ArrowUp', 'Jun 1, 2026 | 12:30 AM | EDT'],
])('from %s with the caret at %i, %s gives %s', (defaultValue, caret, key, shown) => {
  picker({ timeZone: NEW_YORK, defaultValue });
  time().setSelectionRange(caret, caret);
  press(key);
  expect([seen(), error()]).toEqual([shown, undefined]);
});

test('a value keeps its offset and its unseen seconds until another time is entered', () => {
  const defaultValue = '2026-03-04T08:30:42.123456+09:00';
  const { sent, onValueChange, form, change } = picker({ timeZone: 'Asia/Tokyo', defaultValue, min: defaultValue });
  type(time(), '0830');
  expect([sent(), onValueChange.mock.calls]).toEqual([defaultValue, []]);
  type(day(), '3/5/2026');
  expect(sent()).toBe('2026-03-04T23:30:00Z');
  type(time(), 'soon');
  act(() => form.reset());
  change({ seconds: true });
  expect([seen(), sent()]).toEqual(['Mar 4, 2026 | 8:30:42 AM | GMT+9', defaultValue]);
});

test('limits apply inside their own days only, and name a time that is then taken', () => {
  const { sent } = picker({ timeZone: 'Asia/Singapore', min: '2024-01-01T01:00:20Z', max: '2024-01-02T01:00:00Z' });
  type(day(), '1/2/2024 8:00');
  expect(sent()).toBe('2024-01-02T00:00:00Z');
  type(day(), '1/1/2024');
  expect([error(), sent()]).toEqual(['Choose Jan 1, 2024 9:01 AM or later', 'refused']);
  expect([day(), time()].map((input) => input.getAttribute('aria-invalid'))).toEqual([null, 'true']);
  type(time(), '9:01');
  expect(sent()).toBe('2024-01-01T01:01:00Z');
  type(day(), '1/2/2024');
  expect(error()).toBe('Choose Jan 2, 2024 9:00 AM or earlier');
});

test('another zone shows the same instant, and may make a skipped time real', () => {
  const { sent, change, onValueChange } = picker({ timeZone: 'UTC', defaultValue: '2026-03-08T12:00:00Z' });
  change({ timeZone: NEW_YORK });
  expect([seen(), onValueChange.mock.calls]).toEqual(['Mar 8, 2026 | 8:00 AM | EDT', []]);
  type(time(), '2:30');
  change({ timeZone: 'Asia/Kolkata' });
  expect([seen(), sent()]).toEqual(['Mar 8, 2026 | 2:30 AM | GMT+5:30', '2026-03-07T21:00:00Z']);
});

test('half a moment is an error once the field is left, and no half is made up', async () => {
  const { sent, onValueChange } = picker({ timeZone: 'UTC' });
  await userEvent.keyboard('{Tab}3/4/26{Tab}');
  expect([error(), sent()]).toEqual([undefined, 'refused']);
  await userEvent.tab();
  expect(error()).toBe('Give both a date and a time');
  type(time(), '25:00');
  expect(error()).toBe('“25:00” is not a time. Type one like 2:30 PM.');
  type(time(), '9');
  type(day(), '');
  expect([error(), sent()]).toEqual(['Give both a date and a time', 'refused']);
  type(time(), '');
  expect([error(), sent(), onValueChange.mock.calls]).toEqual([undefined, '', [['2026-03-04T09:00:00Z'], [null]]]);
});

test('the old value, set again from outside, replaces an entry that was refused', () => {
  const value = '2026-03-04T09:00:00Z';
  const { change, sent } = picker({ timeZone: 'UTC', value });
  type(time(), 'soon');
  change({ value: null });
  expect(time()).toHaveValue('soon');
  change({ value });
  expect([seen(), sent()]).toEqual(['Mar 4, 2026 | 9:00 AM | UTC', value]);
});

test.each([
  ['en-US', '2026-03-04T05:30:00Z'],
  ['en-US', '2026-03-04T14:30'],
  ['en-US', '2026-03-04 14:30:23'],
  ['en-US', 'March 4, 2026 at 2:30 PM'],
  ['de-DE', '4. März 2026 um 14:30 Uhr'],
  ['vi', '14:30 4/3/2026'],
  ['ja', '2026年3月4日 14:30'],
])('in %s, "%s" is pasted into either input as a whole', (locale, text) => {
  const { sent, form } = picker({ timeZone: 'Asia/Tokyo', locale });
  for (const input of [day(), time()]) {
    act(() => form.reset());
    fireEvent.change(input, { target: { value: text } });
    expect(sent()).toBe('2026-03-04T05:30:00Z');
  }
});

test.each(['3/4/2026 14:30 EST', '3/4/2026 14:30 +02', '2/30/2026 14:30', '2026-02-30T14:30:00Z'])(
  '"%s" is refused, and not read as another moment',
  (text) => {
    const { sent } = picker({ timeZone: 'Asia/Tokyo', seconds: true });
    type(day(), text);
    expect([sent(), day().value]).toEqual(['refused', text]);
  },
);

test('the calendar has the zone’s days, keeps the clock’s time, and leads on to a missing one', async () => {
  const now = jest.spyOn(Date, 'now').mockReturnValue(Date.parse('2026-03-27T23:30:00Z'));
  const limits = { min: '2026-03-01T23:30:00Z', isDayDisabled: (each) => each === '2026-03-20' };
  const { sent } = picker({ timeZone: 'Europe/Berlin', ...limits });
  const cell = (each: string) => document.querySelector<HTMLElement>(`[data-day="2026-03-${each}"] button`)!;
  await userEvent.click(day());
  expect(document.querySelector('[data-today]')).toContainElement(cell('28'));
  expect(['01', '02', '20'].map((each) => cell(each).matches(':disabled'))).toEqual([true, false, true]);
  await userEvent.click(cell('28'));
  await userEvent.keyboard('9{Enter}');
  expect(sent()).toBe('2026-03-28T08:00:00Z');
  await userEvent.click(day());
  fireEvent.click(cell('30'));
  expect(sent()).toBe('2026-03-30T07:00:00Z');
  await userEvent.click(day());
  fireEvent.click(screen.getByText('Clear'));
  expect([seen(), sent()]).toEqual([' |  | GMT+1', '']);
  now.mockRestore();
});

test('a Field names it, and makes it required; the time says its zone in full', () => {
  const { form } = show(
    <Field label="Starts" description="Help" required>
      <DateTimePicker timeZone="Asia/Tokyo" />
    </Field>,
  );
  expect(screen.getByRole('group', { name: 'Starts' })).toContainElement(time());
  expect(time()).toHaveAccessibleDescription('Help Japan Standard Time');
  expect(form.checkValidity()).toBe(false);
});

test('a database’s "never" is a value and a limit, and a typed year cannot go beyond it', () => {
  const never = '9999-12-31T23:59:59Z';
  const { sent, change } = picker({ timeZone: 'Asia/Tokyo', defaultValue: never, max: never });
  expect([seen(), sent()]).toEqual(['Dec 31, 9999 | 11:59 PM | UTC', never]);
  change({ timeZone: NEW_YORK, max: undefined });
  type(time(), '23:00');
  expect(sent()).toBe('refused');
});

test.each([
  [{ value: '2026-03-04T08:30' }, /value is "2026-03-04T08:30". Give a real instant .* ends in Z/],
  [{ defaultValue: '2026-02-30T08:30:00Z' }, /defaultValue is "2026-02-30/],
  [{ min: new Date() }, /min is an object.*toISOString/],
  [{ max: '2026-03-04' }, /max is "2026-03-04"/],
  [{ timeZone: 'Asia/Tokio' }, /timeZone is "Asia\/Tokio".*IANA/],
])('%j is refused with the fix', (props, message) => {
  expect(() => picker(props)).toThrow(message);
});
