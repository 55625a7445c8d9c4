// A finished style sheet for apps without Tailwind: `rolewind/styles.css`, and what `rolewind css` prints.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
// Our own copy of Tailwind 4, since such an app has none.
import { compile } from 'tailwindcss4';
import { everyLayoutClass } from '../styling/layoutClasses';
import { rolewind, type PluginOptions } from './plugin';

/** The parts of Tailwind's reset that components rely on, for our own elements only. */
const RESET = `
  :where([data-slot]), :where([data-slot])::before, :where([data-slot])::after {
    box-sizing: border-box; margin: 0; padding: 0; border: 0 solid;
  }
  :where([data-slot]:not([data-slot] *)) {
    font-family: var(--rw-font, --theme(--font-sans)); line-height: 1.5; -webkit-tap-highlight-color: transparent;
  }
  :where([data-slot]):where(h1, h2, h3, h4, h5, h6) { font-size: inherit; font-weight: inherit; }
  :where(a[data-slot]) { color: inherit; text-decoration: inherit; }
  :where([data-slot]):where(ol, ul) { list-style: none; }
  :where([data-slot]):where(img, svg) { display: block; vertical-align: middle; }
  :where(img[data-slot]) { max-width: 100%; height: auto; }
  :where(table[data-slot]) { text-indent: 0; border-color: inherit; border-collapse: collapse; }
  :where(hr[data-slot]) { height: 0; color: inherit; }
  :where([data-slot]):where(button, input, select, textarea) {
    font: inherit; letter-spacing: inherit; color: inherit; border-radius: 0; background-color: transparent; opacity: 1;
  }
  :where([data-slot])::placeholder { opacity: 1; }
  :where([data-slot][hidden]:not([hidden='until-found'])) { display: none !important; }
`;

/** Compiles the components, the layout props' classes and these themes. Its rules are layered, so an app's own win. */
export async function stylesheet(options: PluginOptions & Required<Pick<PluginOptions, 'themes'>>): Promise<string> {
  const tailwindTheme = readFileSync(createRequire(import.meta.url).resolve('tailwindcss4/theme.css'), 'utf8');
  // Inlined, so that the sheet neither sets nor reads an app's variables, such as --spacing.
  const source = `@layer theme, base, components, utilities;
    @layer theme { ${tailwindTheme.replace(/@theme default \{/, '@theme default inline {')} }
    @layer base { ${RESET} }
    @layer utilities { @tailwind utilities; }
    @plugin "rolewind";`;

  const plugin = rolewind(options);
  // The plugin's list is taken here, so it is neither written to disk nor worked out again.
  const classes = everyLayoutClass();
  const module = { ...plugin, handler: (api: unknown) => plugin.handler(api, (_, listed) => classes.push(...listed)) };
  const compiler = await compile(source, { loadModule: async (path, base) => ({ path, base, module }) });
  return compiler.build(classes);
}
