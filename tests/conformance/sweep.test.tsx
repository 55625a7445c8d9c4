// Keeps the composition sweep whole: it must know every element that has a background.
import { act, cleanup, render } from '@testing-library/react';
import { lightTheme, ThemeProvider } from 'rolewind';
import { content } from '../browser/sweep/content';
import { places } from '../browser/sweep/places';
import { cases } from './cases';

// Nothing can be seen inside these.
const EMPTY = ['backdrop', 'skeleton'];

async function paintedSlots(element, selector = '*') {
  cleanup();
  await act(async () => void render(<ThemeProvider theme={lightTheme}>{element}</ThemeProvider>));
  return [...document.body.querySelectorAll<HTMLElement>(selector)]
    .filter((each) => /(^|[ :])bg-(?!transparent|inherit)/.test(each.getAttribute('class') ?? ''))
    .map((each) => (each.matches('.rw-button') ? 'button' : each.dataset.slot));
}

test('every element that paints a background is in the sweep', async () => {
  const holders = new Set(EMPTY);
  for (const place of Object.values(places)) {
    const slots = await paintedSlots(
      place(() => <i data-content />),
      ':has([data-content])',
    );
    slots.forEach((slot) => holders.add(slot));
  }
  const swept = new Set([
    ...holders,
    ...(await paintedSlots(
      <>
        {content()}
        {places.DatePicker()}
        {places.Confirmer(() => null)}
      </>,
    )),
  ]);

  const missing = new Set();
  for (const [name, Case] of Object.entries(cases)) {
    const variants = Object.entries(Case.variants ?? {}).flatMap(([prop, values]) =>
      values.map((value) => ({ [prop]: value })),
    );
    for (const props of [{}, ...variants]) {
      for (const slot of await paintedSlots(Case(props))) if (!swept.has(slot)) missing.add(`${name}: ${slot}`);
    }
  }
  expect([...missing]).toEqual([]);
  expect([...holders]).toEqual(expect.arrayContaining(['button', 'badge', 'card', 'tooltip', 'table-row']));
});
