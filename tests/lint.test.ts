// The lint rules that guard the design must be able to fail.
import { spawnSync } from 'node:child_process';

function lint(file: string, source: string) {
  const args = ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', file, '--format', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { input: source, encoding: 'utf8' });
  return JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
}

test('ESLint reports misspelt classes in tw and recipe, hues, physical sides and Node-only imports', () => {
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
  expect(lint('src/components/Sample.tsx', source)).toEqual([
    '1 no-restricted-imports',
    ...[3, 4, 5, 6, 7, 8].map((line) => `${line} better-tailwindcss/no-unknown-classes`),
    '9 no-restricted-syntax',
    '10 no-restricted-syntax',
  ]);
});

test('ESLint reports an import against the direction', () => {
  const source = "import '../components/Button';\nimport 'react';\n";
  expect(lint('src/paints/sample.ts', source)).toEqual(['1 no-restricted-imports', '2 no-restricted-imports']);
});
