import { readdirSync } from 'node:fs';
import { auditTheme, defineTheme } from '../theming';
import * as exported from './index';

const files = readdirSync(__dirname).filter((file) => !/^(index|Theme)\.ts$|\.test\./.test(file));

test.each(files)('%s is exported from src/themes/index.ts', async (file) => {
  const themes = Object.values(await import(`./${file}`));
  expect(themes).not.toEqual([]);
  for (const theme of themes) expect(Object.values(exported)).toContain(theme);
});

test.each(Object.entries(exported))('%s is valid, plain data that passes the audit', (_, theme) => {
  expect(defineTheme(JSON.parse(JSON.stringify(theme)))).toEqual(theme);
  expect(auditTheme(theme).filter((pair) => !pair.passes)).toEqual([]);
});

test('names are unique, since the toolbar selects by name', () => {
  const names = Object.values(exported).map((theme) => theme.name);
  expect([...new Set(names)]).toEqual(names);
});

test('lightTheme has the documented values', () => {
  expect(exported.lightTheme).toEqual({
    name: 'light',
    neutralColor: 'gray',
    actionColor: 'blue',
    secondaryActionColor: 'purple',
    dangerColor: 'red',
    warningColor: 'yellow',
    successColor: 'green',
    defaultIntensity: 200,
    hoverIntensity: 300,
    selectedIntensity: 600,
  });
});
