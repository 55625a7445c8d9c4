// Renders the conformance cases and their states in the pseudo-language, and reports what is wrong with each.
import { screen } from '@testing-library/react';
import { isValidElement, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as R from 'rolewind';
import { cases } from '../../conformance/cases';
import { states, type State } from '../../conformance/parts.cases';
import { clipped, texts, untranslated } from './inspect';
import { LOCALE, noteSaid, plain, pseudoWords, unsaid } from './pseudo';
import { APP_TEXTS, wordyStates } from './wordyStates';

// The states were written for Jest, and find their controls by English names.
const { getByRole } = screen;
screen.getByRole = (role, { name, ...rest } = {}) =>
  getByRole(role, { ...rest, name: typeof name === 'string' ? (found) => plain(found) === name : name });
Object.assign(window, { jest: { spyOn: () => ({ mockImplementationOnce: () => ({ mockClear() {} }) }) } });

/** Every text in an element's props, at any depth. */
function given(value: unknown, found = new Set<string>()) {
  if (typeof value === 'string') found.add(value);
  else if (value instanceof File) found.add(value.name);
  else if (isValidElement(value)) given(value.props, found);
  else if (value && typeof value === 'object') Object.values(value).forEach((each) => given(each, found));
  return found;
}

const frame = () => new Promise(requestAnimationFrame);

async function inspect(element: ReactElement, act?: () => unknown, words: object = pseudoWords) {
  const root = createRoot(document.getElementById('root')!);
  flushSync(() =>
    root.render(
      <R.ThemeProvider theme={R.lightTheme} locale={LOCALE} words={words} paintPage>
        <div style={{ padding: 16 }}>{element}</div>
      </R.ThemeProvider>,
    ),
  );
  try {
    await frame();
    if (act) {
      await act();
      await frame();
    }
    await frame();
    noteSaid(texts().map(({ text }) => text));
    return [...untranslated(given([element, APP_TEXTS])), ...clipped()];
  } finally {
    root.unmount();
  }
}

/** Props that change only the looks bring no words. */
const LOOKS = /^(size|variant|background|border|weight|color|side|position|disabled|aria-invalid)$/;

/** These have states that only a wide window shows. */
const WIDE = ['Sidebar', 'SidebarItem'];

async function inspectAll() {
  const faults = new Set<string>();
  for (const [name, Case] of Object.entries(cases)) {
    if (WIDE.includes(name) !== innerWidth > 1000) continue;
    const variants = Object.entries(Case.variants ?? {})
      .filter(([prop]) => !LOOKS.test(prop))
      .flatMap(([prop, values]) => values.map((value): State => [{ [prop]: value }]));
    for (const [state, use] of [[{}], ...variants, ...(states[name] ?? []), ...(wordyStates[name] ?? [])] as State[]) {
      const element = typeof state === 'function' ? state({}) : Case(state);
      const found = await inspect(element, use).catch((error) => [error.message.slice(0, 200)]);
      for (const fault of found) faults.add(`${name}: ${fault}`);
    }
  }
  return [...faults];
}

export const stage = { R, pseudoWords, unsaid, inspect, inspectAll };
