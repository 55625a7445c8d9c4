import { readFileSync } from 'node:fs';
import { controls } from './controls.cases';

// These hold controls, and have no value of their own.
const FRAMES = ['Field', 'Fieldset', 'Form'];

const read = (path: string) => readFileSync(`src/components/${path}`, 'utf8');

test('every form control is listed, so that it goes through the disturbances', () => {
  const modules = [...read('index.ts').matchAll(/from '\.\/(.+)'/g)].map(([, path]) => path);
  const found = modules.flatMap((path) => {
    const source = readFileSync(require.resolve(`../../src/components/${path}`), 'utf8');
    const isControl = path.startsWith('forms/') || /\buseForm(Value|Reset)\b/.test(source);
    return isControl ? [...source.matchAll(/^export const ([A-Z][a-z]\w*)/gm)].map(([, name]) => name) : [];
  });
  const listed = new Set(Object.values(controls).map(({ component }) => component));
  expect([...listed, ...FRAMES].sort()).toEqual(found.sort());
});
