import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as rolewind from 'rolewind';
import * as charts from 'rolewind/charts';
import { cases } from './cases';

// These take no props of an element, and have tests of their own in src/provider or tests/consumers.
const NOT_ELEMENTS = ['ThemeProvider', 'ModeScript', 'Ground', 'FollowPage'];

test('every exported component has a conformance case', () => {
  const components = Object.keys({ ...rolewind, ...charts }).filter(
    (name) => /^[A-Z][a-z]/.test(name) && !NOT_ELEMENTS.includes(name),
  );
  expect(Object.keys(cases).sort()).toEqual(components.sort());
});

test.each(Object.entries(cases))('%s renders on a server, silently', (_, Case) => {
  const error = jest.spyOn(console, 'error');
  const { ThemeProvider, lightTheme, darkTheme } = rolewind;
  expect(renderToString(createElement(ThemeProvider, { theme: lightTheme, darkTheme }, Case({})))).toContain(
    'data-slot=',
  );
  expect(error).not.toHaveBeenCalled();
  error.mockRestore();
});

test('classNames are in server HTML: on own parts, on composed ones and on those of a component inside', () => {
  const { Card, CardTitle, TagsInput, ThemeProvider, lightTheme } = rolewind;
  const theme = { ...lightTheme, components: { TagsInput: { classNames: { 'chip-label': 'underline' } } } };
  const card = createElement(
    Card,
    { classNames: { card: 'p-0', 'card-title': 'italic' } },
    createElement(CardTitle),
    createElement(TagsInput, { defaultValue: ['Red'], classNames: { 'tags-input': 'uppercase' } }),
  );
  const html = renderToString(createElement(ThemeProvider, { theme }, card));
  const classesOf = (slot: string) => RegExp(`data-slot="${slot}"[^>]* class="(.*?)"`).exec(html)![1].split(' ');
  const wanted = { card: 'p-0', 'card-title': 'italic', 'chip-label': 'underline', 'tags-input': 'uppercase' };
  for (const [slot, name] of Object.entries(wanted)) expect(classesOf(slot)).toContain(name);
  expect(html).not.toMatch(/classnames/i);
});

test('confirm says that it needs a browser', async () => {
  await expect(rolewind.confirm('Delete it?')).rejects.toThrow('ran on a server');
});
