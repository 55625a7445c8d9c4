import { render } from '@testing-library/react';
import { createThemes, ThemeProvider } from 'rolewind';

function warningsFor(name, edit) {
  jest.useFakeTimers();
  jest.spyOn(navigator, 'userAgent', 'get').mockReturnValue('A browser');
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  for (const marker of ['--rw-css', '--rw-runtime']) document.documentElement.style.setProperty(marker, '1');
  const { light } = createThemes({ name, action: '#e4002b', grounds: { page: 'stone-100' }, runtime: true });
  render(<ThemeProvider theme={{ ...light, ...edit }} />);
  jest.runAllTimers();
  return warn.mock.calls.flat();
}

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test.each([
  ['grounds.page', { grounds: { page: 'stone-100' } }],
  ['grounds.divider', { grounds: { divider: 'rose-200' } }],
  ['the role danger', { dangerColor: 'rose' }],
])("a run-time theme that was given one of Tailwind's shades for %s is warned of", (field, edit) => {
  expect(warningsFor(field, edit)).toEqual([expect.stringMatching(new RegExp(`${field}.*createThemes`))]);
});

test('the same step given to createThemes is built, and so is a colour of its own', () => {
  expect(warningsFor('made', {})).toEqual([]);
  expect(warningsFor('edited', { grounds: { page: '#fbf1e4', surface: 'white' } })).toEqual([]);
});
