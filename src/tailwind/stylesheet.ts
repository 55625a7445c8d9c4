// A finished style sheet for apps that cannot use the plugin: `rolewind/styles.css`, and what `rolewind css` prints.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
// Our own copy of Tailwind 4, since such an app may have none.
import { compile } from 'tailwindcss4';
import { everyLayoutClass } from '../styling/layoutClasses';
import { rolewind, type PluginOptions } from './plugin';
import { arrangeLayers } from './sheetLayers';

const FONT = `:where([data-slot]:not([data-slot] *)) {
  font-family: var(--rw-font, --theme(--font-sans)); line-height: 1.5; -webkit-tap-highlight-color: transparent;
}`;

/** Compiles the components, the layout props' classes and these themes. `minify` runs before the layers are set. */
export async function stylesheet(
  options: PluginOptions & Required<Pick<PluginOptions, 'themes'>>,
  minify = (css: string): string => css,
): Promise<string> {
  const tailwindTheme = readFileSync(createRequire(import.meta.url).resolve('tailwindcss4/theme.css'), 'utf8');
  // Inlined, so that the sheet neither sets nor reads an app's variables, such as --spacing.
  const source = `@layer theme { ${tailwindTheme.replace(/@theme default \{/, '@theme default inline {')} }
    @layer base { ${FONT} }
    @layer utilities { @tailwind utilities; }
    @plugin "rolewind";`;

  const plugin = rolewind(options);
  // The plugin's list is taken here, so it is neither written to disk nor worked out again.
  const classes = everyLayoutClass();
  const module = { ...plugin, handler: (api: unknown) => plugin.handler(api, (_, listed) => classes.push(...listed)) };
  const compiler = await compile(source, { loadModule: async (path, base) => ({ path, base, module }) });
  return arrangeLayers(minify(compiler.build(classes)));
}
