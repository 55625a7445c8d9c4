// Builds an app's CSS with the real Tailwind and PostCSS, from the built package, and opens app.tsx with it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import tailwind4 from '@tailwindcss/postcss';
import postcss from 'postcss';
import tailwind3 from 'tailwindcss3';
import { bundle, test as base } from '../fixtures';

export type Version = '4' | '3.4';

export interface Setup {
  /** The config's keys besides `plugins`, as source. */
  config?: string;
  /** Default: ours, with no options. */
  plugins?: string;
  /** Default: all of Tailwind. */
  tailwind?: string;
  css?: string;
  /** The classes in the app's source. */
  used?: string;
  /** Where the app imports `rolewind/styles.css`. */
  sheet?: 'first' | 'last';
}

const WHOLE = {
  '4': '@import "tailwindcss" source(none);',
  '3.4': '@tailwind base; @tailwind components; @tailwind utilities;',
};
const sheet = () => readFileSync('dist/styles.css', 'utf8');

async function buildCss(version: Version, setup: Setup, path: string) {
  const { config = '', plugins = 'rolewind()', tailwind = WHOLE[version], css = '', used = 'block' } = setup;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    `${path}.js`,
    `import rolewind from 'rolewind/tailwind'; import * as themes from 'rolewind/themes'; import forms from '@tailwindcss/forms';
     export default { ${version === '3.4' ? `content: [{ raw: '${used}' }],` : ''} plugins: [${plugins}], ${config} };`,
  );
  const [plugin, source] =
    version === '4'
      ? [tailwind4({ optimize: true }), `${tailwind} @config "${path}.js"; @source inline("${used}"); ${css}`]
      : [tailwind3((await import(`${path}.js`)).default), `${tailwind} ${css}`];
  // A bundler runs every imported sheet through the app's PostCSS.
  const files = { first: [sheet(), source], last: [source, sheet()], none: [source] }[setup.sheet ?? 'none'];
  let built = '';
  for (const [index, file] of files.entries())
    built += (await postcss(plugin).process(file, { from: `${path}-${index}.css` })).css;
  return built;
}

let app: Promise<string> | undefined;
let builds = 0;

type Query = string[][] | Record<string, string>;

export const test = base.extend<{
  build(version: Version, setup?: Setup): Promise<string>;
  show(css: string, query: Query): Promise<void>;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  build: ({}, provide, info) =>
    provide((version, setup = {}) => buildCss(version, setup, info.outputPath(`app-${builds++}`))),
  show: ({ page, scenesUrl }, provide) =>
    provide(async (css, query) => {
      const script = await (app ??= bundle(`import { start } from './setups/app'; start();`, { production: true }));
      const body = `<!doctype html><style>${css}</style><body style="margin: 0; line-height: 1.5; color: black"><div id="root"></div>`;
      await page.route('**/app?*', (route) => route.fulfill({ body, contentType: 'text/html' }), { times: 1 });
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.goto(`${scenesUrl}/app?${new URLSearchParams(query)}`);
      await page.addStyleTag({
        content: '* { font-family: sans-serif !important; transition: none !important; animation: none !important }',
      });
      await page.addScriptTag({ content: script });
      await page.getByText('Open').waitFor();
      // An important font class would beat that rule.
      await page
        .locator('code')
        .evaluateAll((all) => all.forEach(({ style }) => style.setProperty('font-family', 'sans-serif', 'important')));
    }),
});

/** The size, colours and decoration of each of our elements, as lines of text. */
export const looks = (page: Page, scope: string) =>
  page.locator(`${scope} [data-slot]:visible`).evaluateAll((all) => {
    const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
    function color(css: string) {
      pen.clearRect(0, 0, 1, 1);
      pen.fillStyle = css;
      pen.fillRect(0, 0, 1, 1);
      return pen.getImageData(0, 0, 1, 1).data.join();
    }
    return all.map((element) => {
      const { width, height } = element.getBoundingClientRect();
      const style = getComputedStyle(element);
      const shadows = style.boxShadow
        .split(/,(?![^(]*\))/)
        .filter((each) => !/none|rgba\(0, 0, 0, 0\)|0px 0px 0px 0px/.test(each));
      return [
        `${element.dataset.slot} ${Math.round(width)}x${Math.round(height)} ${style.fontSize} ${style.fontWeight}`,
        `text ${color(style.color)} on ${color(style.backgroundColor)} ${style.backgroundImage.slice(0, 9)}`,
        `border ${parseFloat(style.borderTopWidth) && color(style.borderTopColor)} ${Math.min(99, parseFloat(style.borderTopLeftRadius))}`,
        `ring ${style.outlineStyle === 'solid' && !color(style.outlineColor).endsWith(',0') && color(style.outlineColor)}`,
        `shadows ${shadows.length} turned ${style.rotate !== 'none' || style.transform !== 'none'}`,
      ].join('; ');
    });
  });
