import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { solidColor } from '../../tests/support/brand';
import { tempFolders } from '../../tests/support/files';
import { compileTailwind4, TAILWINDS } from '../../tests/support/tailwind';
import plugin from '../tailwind/index';
import { createThemes, lightTheme } from '../theming';
import { runCli } from './program';

const folderWith = tempFolders();

async function cli(args, hasColor = false) {
  const printed = { out: '', err: '' };
  const terminal = { out: (text) => (printed.out += text), err: (text) => (printed.err += text), hasColor };
  return { code: await runCli(args, '1.2.3', terminal), ...printed };
}

const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

function evaluate(source) {
  const module = { exports: {} };
  new Function('module', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(module);
  return { ...module.exports };
}

test.each([
  [['--version'], 0, /^1\.2\.3\n$/],
  [['--help'], 0, /new[^]*check[^]*css[^]*import[^]*export[^]*Exit codes/],
  [['import', '--help'], 0, /--map <role=token>/],
  [[], 2, /Usage/],
  [['chek'], 2, /Did you mean check/],
  [['new'], 2, /missing required argument 'name'/],
  [['new', 'a', '--action', 'bleu'], 2, /^error: action is "bleu".*did you mean blue/],
  [['import', 'nowhere.json'], 2, /cannot read nowhere\.json: there is no such file/],
  [['import', 'a.json', '--map', 'action'], 2, /Give a role and a token/],
  [['import', 'a.json', '--map', 'acton=a'], 2, /did you mean action/],
  [['check', 'ligth'], 2, /did you mean light/],
])('%j exits %i', async (args, code, message) => {
  const result = await cli(args);
  expect([result.code, code ? result.err : result.out]).toEqual([code, expect.stringMatching(message)]);
});

describe('new', () => {
  test('writes the themes, and adds to the index in its own style', async () => {
    const dir = folderWith({ 'index.ts': "// Ours.\r\nexport { a } from './a.js';" });
    const { out } = await cli(['new', 'Café Crème', '--action', 'E4002B', '--secondary-action', 'teal', '--dir', dir]);
    const { light, dark } = createThemes({ name: 'Café Crème', action: '#e4002b', secondaryAction: 'teal' });
    const files = contents(dir);
    expect(out).toContain('#e4002b is cafe-creme-action-600');
    expect(evaluate(files['cafeCremeTheme.ts'])).toEqual({ cafeCremeTheme: light, cafeCremeDarkTheme: dark });
    expect(files['index.ts']).toBe(
      "// Ours.\r\nexport { a } from './a.js';\r\nexport { cafeCremeTheme, cafeCremeDarkTheme } from './cafeCremeTheme.js';\r\n",
    );
  });

  test('replaces a file only with --force, and then keeps one export line', async () => {
    const dir = folderWith();
    await cli(['new', 'sea', '--dir', dir]);
    const before = contents(dir);
    const again = ['new', 'sea', '--action', 'teal', '--dir', dir];
    expect(await cli(again)).toMatchObject({ code: 2, err: expect.stringContaining('--force') });
    expect(contents(dir)).toEqual(before);
    await cli([...again, '--force']);
    expect(contents(dir)).toEqual({ ...before, 'seaTheme.ts': expect.stringContaining("actionColor: 'teal'") });
  });

  test.each([
    ['an export of that name', { 'index.ts': "export { seaDarkTheme } from './other';" }, /already has seaDarkTheme/],
    ['a folder in the way', { 'seaTheme.ts/keep': '' }, /cannot write .*seaTheme\.ts/],
  ])('leaves nothing behind when it meets %s', async (_, files, message) => {
    const dir = folderWith(files);
    const before = readdirSync(dir);
    expect(await cli(['new', 'sea', '--force', '--dir', dir])).toMatchObject({
      code: 2,
      err: expect.stringMatching(message),
    });
    expect(readdirSync(dir)).toEqual(before);
  });

  test.each(['../../up', '..\\up', "a'; throw 1; '", '*/ `${1}` \\', 'a\nb\u2028"c"', '東京', '3M', 'class'])(
    'the name %j stays text, in its folder',
    async (name) => {
      const root = folderWith();
      await cli(['new', name, '--action', '#e4002b', '--dir', join(root, 'a', 'b')]);
      const { 'index.ts': _, ...written } = contents(join(root, 'a', 'b'));
      const themes = Object.values(evaluate(Object.values(written)[0]));
      expect(readdirSync(root, { recursive: true })).toHaveLength(4);
      expect(themes.map((theme) => theme.name).sort()).toEqual([name, `${name}-dark`]);
    },
  );
});

describe('import', () => {
  const registry = { name: "o'\u001b[2J", cssVars: { light: { primary: '#ff6600', 'x\u001b[2J': '#000' } } };

  test('--json prints the pair and writes nothing; without it, the file holds that pair', async () => {
    const folder = folderWith({ 'a.json': registry });
    const args = ['import', join(folder, 'a.json'), '--dir', folder];
    const { out, err } = await cli([...args, '--json']);
    const { light, dark } = JSON.parse(out);
    expect(solidColor(light)).toBe('#ff6600');
    expect(err).toMatch(/Mapped:\n {2}action: --primary[^]*Filled in:[^]*Skipped:[^]*--x\\x1b\[2J/);
    expect(readdirSync(folder)).toEqual(['a.json']);

    await cli(args);
    expect(evaluate(contents(folder)['o2JTheme.ts'])).toEqual({ o2JTheme: light, o2JDarkTheme: dark });
  });
});

describe('check', () => {
  const check = (theme, css, ...more) => {
    const folder = folderWith({ 'theme.json': theme, 'built.css': css });
    return cli(['check', join(folder, 'theme.json'), '--css', join(folder, 'built.css'), ...more]);
  };

  test('prints the table, with swatches only on a terminal', async () => {
    const { code, out } = await cli(['check', 'light']);
    expect(code).toBe(0);
    expect(out).toMatch(/^action +\w+ +\w+ +blue-800 +blue-200 +6\.\d\d +4\.5 +pass$/m);
    expect(out).not.toContain('\u001b');
    expect((await cli(['check', 'light'], true)).out).toContain('48;2;190;219;255m Aa ');
  });

  test.each(TAILWINDS)('on Tailwind %s, passes the theme that was built and no other', async (_, compile) => {
    const acme = (action, success = '#15803d') => createThemes({ name: 'acme', action, success }).light;
    const css = await compile({ plugins: [plugin({ themes: [acme('#e4002b')], components: ['Button'] })] });
    expect(await check(acme('#e4002b'), css)).toMatchObject({ code: 0, err: '' });
    expect(await check(acme('teal'), css)).toMatchObject({
      code: 1,
      err: expect.stringMatching(/lacks .*bg-teal-200/),
    });
    expect(await check(acme('#e4002c'), css)).toMatchObject({ code: 1, err: expect.stringContaining('as it is now') });
    // The same class names, with other colours.
    expect((await check(acme('#e4002b', '#15803e'), css)).err).toContain(': the CSS was not built from this theme');
  });

  test('notices new grounds, and warns of two roles that look alike without failing', async () => {
    const theme = {
      ...lightTheme,
      actionColor: 'rose',
      radius: '3px',
      grounds: { page: 'oklch(97% 0.01 80)', text: '#333' },
    };
    const css = await compileTailwind4({ plugins: [plugin({ themes: [theme], components: ['Button'] })] });
    expect(await check(theme, css)).toMatchObject({
      code: 0,
      out: expect.stringContaining('danger and action look alike'),
    });
    expect((await check({ ...theme, grounds: { page: '#fffff0' } }, css)).err).toContain('bg-[#fffff0]');
  });

  test('names a pair that fails because the app redefines a colour', async () => {
    const css = await compileTailwind4({ plugins: [plugin({ themes: [lightTheme] })] });
    const { code, out, err } = await check(lightTheme, `${css} :root { --color-blue-800: #bedbff }`, '--json');
    expect([code, JSON.parse(out).passes]).toEqual([1, false]);
    expect(err).toContain('blue-800 on blue-200 is 1:1 and needs 4.5:1');
  });
});
