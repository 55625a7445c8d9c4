// The lint rules that guard the design must be able to fail.
import { execFileSync } from 'node:child_process';

const lint = (files: Record<string, string>) =>
  execFileSync(process.execPath, ['tests/support/lintText.js', JSON.stringify(Object.entries(files))], {
    encoding: 'utf8',
  })
    .trim()
    .split('\n');

test('ESLint reports misspelt classes in tw and recipe, hues, physical sides and forbidden imports', () => {
  const source = [
    "import '../tailwind/plugin';",
    "import { recipe, tw, Button } from 'rolewind';",
    'export const A = tw.div`p-4 flx`;',
    "export const B = tw(Button)`p-4 ${(p) => p.$loud && 'font-bld'}`;",
    "export const c = recipe({ base: 'flx', defaults: { size: 'sm' } });",
    "export const d = recipe({ base: ['flex', ['grd']] });",
    "export const e = recipe({ variants: { size: { sm: ['flex', 'txt-sm'] } } });",
    "export const f = recipe({ compounds: [{ when: { size: 'sm' }, use: 'flx' }] });",
    "export const g = recipe({ base: 'bg-red-500' });",
    "export const h = recipe({ base: 'ml-2' });",
  ].join('\n');
  expect(
    lint({
      'src/components/Sample.tsx': source,
      'src/paints/sample.ts': "import '../components/Button';\nimport 'react';",
    }),
  ).toEqual([
    '1 no-restricted-imports',
    ...[3, 4, 5, 6, 7, 8].map((line) => `${line} better-tailwindcss/no-unknown-classes`),
    '9 no-restricted-syntax',
    '10 no-restricted-syntax',
    '1 no-restricted-imports',
    '2 no-restricted-imports',
  ]);
});
