// The contract that every component keeps.
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { createRef } from 'react';
import { darkTheme, lightTheme, sunsetTheme, ThemeProvider } from 'rolewind';
import rolewind from 'rolewind/tailwind';
import { ThemeProvider as Plain } from 'styled-components';
import { classesIn, TAILWINDS } from '../support/tailwind';
import { cases } from './cases';

const paired = (children) => (
  <ThemeProvider theme={lightTheme} darkTheme={darkTheme}>
    {children}
  </ThemeProvider>
);
const all = (selector: string) => [...document.body.querySelectorAll(selector)];
const subject = () => all('[data-testid=subject]')[0];
const probe = { 'data-testid': 'subject' };

async function show(element) {
  cleanup();
  await act(async () => void render(element));
}

/** The classes of the subject and all that it holds; those of its trigger when it has no element. */
async function looks(element) {
  await show(element);
  const styled = subject() ? all('.styled, .styled *') : all('[data-slot$=trigger]').slice(-1);
  return styled.map((each) => each.getAttribute('class'));
}

let built: Set<string>[];
beforeAll(async () => {
  const plugins = [rolewind({ themes: [lightTheme, darkTheme, sunsetTheme] })];
  built = await Promise.all(TAILWINDS.map(async ([, compile]) => classesIn(await compile({ plugins }))));
});

let error: jest.SpyInstance;
beforeEach(() => (error = jest.spyOn(console, 'error')));
afterEach(() => {
  const { calls } = error.mock;
  error.mockRestore();
  expect(calls).toEqual([]);
});

describe.each(Object.entries(cases))('%s', (name, Case) => {
  const marked = Case.isBare ? {} : { ...probe, className: 'styled' };

  test('looks the same under our provider, under styled-components’ own and with a theme prop; with none it is light', async () => {
    const expected = await looks(<ThemeProvider theme={sunsetTheme}>{Case(marked)}</ThemeProvider>);
    expect(expected).not.toEqual([]);
    expect(await looks(<Plain theme={sunsetTheme}>{Case(marked)}</Plain>)).toEqual(expected);
    expect(await looks(Case({ ...marked, theme: sunsetTheme }))).toEqual(expected);
    expect(all('[theme]')).toEqual([]);
    expect(await looks(Case(marked))).toEqual(
      await looks(<ThemeProvider theme={lightTheme}>{Case(marked)}</ThemeProvider>),
    );
  });

  test('every class has a rule on Tailwind 4 and 3.4, and every styled element a data-slot and our mark', async () => {
    const variants = Object.entries(Case.variants ?? {}).flatMap(([prop, values]) =>
      values.map((value) => ({ [prop]: value })),
    );
    const settings = [
      <ThemeProvider key="single" theme={sunsetTheme}>
        {Case({})}
      </ThemeProvider>,
      ...[{}, ...(Case.isBare ? [] : [{ role: 'warning' }]), ...variants].map((props) => paired(Case(props))),
    ];
    for (const setting of settings) {
      await show(setting);
      const classes = new Set(all('[class]').flatMap((each) => [...each.classList]));
      // Markers for other classes, and Base UI's and Recharts' own.
      const unstyled = [...classes].filter(
        (each) => !/^(group|peer|(base-ui|recharts)-.*)$/.test(each) && !built.every((css) => css.has(each)),
      );
      expect(unstyled).toEqual([]);
      expect(
        all('[class]:not([class=""], [class^=recharts-]):not([data-slot][data-rw])').map((each) => each.outerHTML),
      ).toEqual([]);
    }
  });

  if (Case.isBare) return;

  test('takes a ref and native props, and keeps a semantic role out of the DOM', async () => {
    const [ref, onMouseOver] = [createRef(), jest.fn()];
    await show(paired(Case({ ...probe, ref, lang: 'nl', onMouseOver, role: 'danger' })));
    expect(ref.current).toBe(subject());
    expect(subject()).toHaveAttribute('lang', 'nl');
    expect(subject()).toHaveAttribute('data-slot');
    fireEvent.mouseOver(subject());
    expect(onMouseOver).toHaveBeenCalledTimes(1);
    expect(all('[role=danger]')).toEqual([]);
  });

  test('passes an ARIA role to the DOM', async () => {
    await show(Case({ ...probe, role: 'note' }));
    expect(subject()).toHaveAttribute('role', 'note');
  });

  test('className wins in both modes', async () => {
    await show(paired(Case({ role: 'success', className: 'bg-pink-500 text-pink-950 p-96' })));
    const rivals = [...all('.p-96')[0].classList].filter((each) =>
      /^(in-rw-night:)?((bg|text)-(\w+-\d+|white|black)|p[xysetb]?-.*)$/.test(each),
    );
    expect(rivals).toEqual(['bg-pink-500', 'text-pink-950', 'p-96']);
  });

  test('takes an override for a variant or size where it has that one, by default too', async () => {
    for (const prop of ['variant', 'size']) {
      const values = Case.variants?.[prop] ?? [];
      if (!values.length) continue;
      const variants = { [prop]: Object.fromEntries(values.map((value) => [value, `for-${value}`])) };
      const theme = { ...lightTheme, components: { [name]: { variants } } };
      const seen = (props) => looks(<ThemeProvider theme={theme}>{Case({ ...marked, ...props })}</ThemeProvider>);
      const byValue: string[] = [];
      for (const value of values) {
        byValue.push((await seen({ [prop]: value })).join());
        expect(byValue.at(-1)).toContain(`for-${value}`);
      }
      // Without the prop, it either is one of its values, override and all, or has no override.
      const plain = (await seen({})).join();
      const same = byValue.find((each) => each.replace(/ for-\w+/g, '') === plain.replace(/ for-\w+/g, ''));
      expect(plain).toBe(same ?? plain.replace(/ for-\w+/g, ''));
    }
  });

  test('takes the theme’s overrides, which lose to its own props', async () => {
    const components = { [name]: { className: 'm-96 italic', defaultProps: { lang: 'nl', translate: 'no' } } };
    await show(
      <ThemeProvider theme={{ ...lightTheme, components }}>
        {Case({ ...probe, className: 'm-80', translate: 'yes' })}
      </ThemeProvider>,
    );
    expect(all('.m-80')[0]).toHaveClass('italic');
    expect(all('.m-80')[0]).not.toHaveClass('m-96');
    expect([subject().getAttribute('lang'), subject().getAttribute('translate')]).toEqual(['nl', 'yes']);
  });
});
