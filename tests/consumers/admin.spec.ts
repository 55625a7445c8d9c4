import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import tailwind3 from 'tailwindcss3/colors.js';
import { EXTRA, extraIf } from '../support/extra';
import { tailwindHex } from '../support/page';
import { attempt, install, ours, run, TARBALL, tempApp, write } from './apps';
import { driveAdmin } from './driveAdmin';

/** Checks the files in `types` against the installed package's declarations. */
function checkTypes(app: string, module: 'bundler' | 'nodenext', extension: string) {
  cpSync('tests/consumers/types', join(app, 'types'), { recursive: true });
  const resolution = { module: module === 'bundler' ? 'esnext' : module, moduleResolution: module };
  write(app, {
    'types/package.json': { type: extension },
    'types/tsconfig.json': {
      compilerOptions: { ...resolution, strict: true, noEmit: true, jsx: 'react-jsx', skipLibCheck: true, types: [] },
    },
  });
  run(app, 'node node_modules/typescript/bin/tsc -p types');
}

test.describe('examples/vite', () => {
  const app = tempApp('examples/vite');
  test.beforeAll(() => install(app.path));

  test('works after a production build', async ({ page }) => {
    run(app.path, 'npm run build');
    await driveAdmin(page, join(app.path, 'dist'), tailwindHex, { theme: 'Harbour', width: 1280 });
    await driveAdmin(page, join(app.path, 'dist'), tailwindHex, { theme: 'Market', width: 375 });
  });

  test('holds no colour class', () => {
    const files = readdirSync('examples/vite/src').filter((name) => /\.(tsx?|css)$/.test(name));
    const source = files.map((name) => readFileSync(join('examples/vite/src', name), 'utf8')).join();
    expect([
      files.length > 10,
      source.match(/\b(bg|text|border|fill|stroke)-([a-z]+-\d+|white|black)|#[\da-f]{6}\b/g),
    ]).toEqual([true, null]);
  });

  for (const [module, type] of [
    ['bundler', 'module'],
    ['nodenext', 'module'],
    ['nodenext', 'commonjs'],
  ] as const) {
    test(`types hold under ${module}, as ${type}`, extraIf(module === 'nodenext' && type === 'module'), () =>
      checkTypes(app.path, module, type),
    );
  }
});

test.describe('examples/vite on React 18 and Tailwind 3.4, installed by pnpm', () => {
  const app = tempApp('examples/vite');

  test('works after a production build', async ({ page }) => {
    write(app.path, {
      'vite.config.js': 'export default {};',
      'postcss.config.js': 'export default { plugins: { tailwindcss: {} } };',
      'src/index.css': '@tailwind base; @tailwind components; @tailwind utilities;',
      'tailwind.config.js': readFileSync('examples/vite/tailwind.config.js', 'utf8').replace(
        'plugins:',
        "content: ['./src/**/*.tsx'], plugins:",
      ),
    });
    const react18 = Object.fromEntries(
      ['react', 'react-dom', 'react-is', '@types/react', '@types/react-dom'].map((name) => [name, '^18']),
    );
    const pnpm = `node "${resolve('node_modules/pnpm/bin/pnpm.cjs')}" install --no-frozen-lockfile --prefer-offline`;
    install(app.path, { ...react18, tailwindcss: '^3.4', '@tailwindcss/vite': undefined }, pnpm);
    run(app.path, 'npm run build');
    await driveAdmin(page, join(app.path, 'dist'), (color) => tailwind3[color.split('-')[0]][color.split('-')[1]], {
      theme: 'High contrast',
      width: 375,
      isDark: true,
    });

    write(app.path, {
      'render.mjs': `import { createElement as h } from 'react'; import { renderToString } from 'react-dom/server'; import * as R from 'rolewind';
        import { createRequire } from 'node:module'; import { LineChart } from 'rolewind/charts';
        if (!createRequire(import.meta.url)('rolewind/charts').BarChart) throw new Error('No charts in CommonJS');
        const parts = ['Calendar', 'DatePicker', 'Slider', 'Combobox', 'Tabs', 'Avatar', 'Toaster', 'AppShell', 'Command', 'DateRangePicker', 'FileUpload', 'Form', 'PinInput', 'TagsInput'].map((name) => h(R[name]));
        parts.push(h(R.DataTable, { columns: [{ key: 'id' }], rows: Array.from({ length: 200 }, (_, id) => ({ id })) }));
        parts.push(h(LineChart, { label: 'Sales', data: [{ day: 1, paid: 2 }], x: 'day', series: ['paid'] }));
        console.log(renderToString(h(R.ThemeProvider, { theme: R.lightTheme }, ...parts)).includes('calendar-day'));`,
    });
    expect(attempt(app.path, 'node render.mjs').output, 'React 18 renders on a server, silently').toBe('true\n');
  });
});

test.describe('a stock Jest and jsdom project', EXTRA, () => {
  const app = tempApp('tests/consumers/jest');

  test('opens a menu and a dialog, with no stubs or transforms', () => {
    const tools = ours(
      'jest',
      'jest-environment-jsdom',
      '@testing-library/react',
      '@testing-library/dom',
      '@testing-library/user-event',
    );
    install(app.path, { ...tools, ...ours('react', 'react-dom', 'styled-components') });
    expect(JSON.parse(run(app.path, 'npx jest --json'))).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
  });
});

test('publint and are-the-types-wrong pass', () => {
  expect(run('.', `npx publint run "${TARBALL}" --strict`)).toContain('All good');
  // A style sheet has no types.
  expect(run('.', `npx attw "${TARBALL}" --exclude-entrypoints styles.css`)).toContain('No problems found');
});
