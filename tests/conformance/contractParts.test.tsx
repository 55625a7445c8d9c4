// Holds each component's list of parts, from which its types and the reference come, to what it renders.
import { act, cleanup, render } from '@testing-library/react';
import * as R from 'rolewind';
import * as charts from 'rolewind/charts';
import { fiberOfElement, upFrom } from '../../src/provider/readability/fibers';
import { partsOf } from '../../src/styling/parts';
import { cases } from './cases';
import { states, type State } from './parts.cases';

const slots = () => [...document.body.querySelectorAll<HTMLElement>('[data-slot]')];
const bySlot = (parts: string[], classes: (slot: string) => string) =>
  Object.fromEntries(parts.map((slot) => [slot, classes(slot)]));
const isAdded = (name: string) => /^(indent-\d|part-.*|themed)$/.test(name);
const classesOf = (element: Element, keep: (name: string) => boolean) => [...element.classList].filter(keep).sort();

/** Whether a component wrote the element's JSX, itself or through others. Its children are the app's. */
const isDrawnBy = (name: string, element: Element) =>
  [...upFrom(fiberOfElement(element), '_debugOwner')].some((fiber) => fiber.type === (R[name] ?? charts[name]));
// A hint's copy of its child counts as its own JSX.
const HINTS_CHILD = { Tooltip: 'button', HoverCard: 'link' };

let complaints: jest.SpyInstance[];
beforeAll(() => Object.assign(URL, { createObjectURL: () => 'blob:file', revokeObjectURL() {} }));
beforeEach(() => (complaints = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')]));
afterEach(() => {
  const calls = complaints.flatMap(({ mock }) => mock.calls);
  jest.restoreAllMocks();
  expect(calls).toEqual([]);
});

test.each(Object.entries(cases).filter(([, Case]) => !Case.isBare))(
  '%s: each slot is a key and each key a slot; theme, classNames and className win in that order',
  async (name, Case) => {
    const parts = partsOf(name) ?? [];
    const theme = { ...R.lightTheme, components: { [name]: { classNames: bySlot(parts, () => 'themed indent-1') } } };
    const styled = { classNames: bySlot(parts, (slot) => `part-${slot} indent-2`), className: 'indent-3' };
    const variants = Object.entries(Case.variants ?? {})
      .filter(([prop]) => !['size', 'disabled', 'background', 'side'].includes(prop))
      .flatMap(([prop, values]) => values.map((value): State => [{ [prop]: value }]));
    const reached = new Set<string>();

    for (const [state, use] of [[{}], ...variants, ...(states[name] ?? [])] as State[]) {
      const scene = (props, shown = R.lightTheme) => (
        <R.ThemeProvider theme={shown}>
          {typeof state === 'function' ? state(props) : Case({ ...state, ...props })}
        </R.ThemeProvider>
      );
      cleanup();
      const { rerender } = await act(async () => render(scene({ classNames: undefined })));
      await act(async () => use?.());
      const before = slots().map((element) => [element, classesOf(element, () => true)] as const);
      await act(async () => rerender(scene(styled, theme)));

      expect(document.querySelector('[classnames]')).toBeNull();
      for (const [element, classes] of before) {
        const slot = element.dataset.slot!;
        // The classes came in mid-use: the element stayed, and lost none of its own.
        expect([slot, element.isConnected, classesOf(element, (each) => !isAdded(each))]).toEqual([
          slot,
          true,
          classes,
        ]);

        const isStyled = element.classList.contains(`part-${slot}`);
        if (isStyled) reached.add(slot);
        if (!isStyled && (!isDrawnBy(name, element) || HINTS_CHILD[name] === slot)) continue;
        const added = classesOf(element, (each) => /^indent|^themed$/.test(each)).join(' ');
        expect([slot, isStyled, added]).toEqual([slot, true, expect.stringMatching(/^indent-[23] themed$/)]);
      }
      // A composed overlay has no element of its own for `className`.
      if (typeof state !== 'function') expect(document.querySelectorAll('.indent-3')).toHaveLength(1);
    }
    expect([...reached].sort()).toEqual([...parts].sort());
  },
);
