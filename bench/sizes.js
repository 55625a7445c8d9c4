import { existsSync } from 'node:fs';
import { bundle, gzippedKb, kitFile, REACT } from './bundle.js';

/** Gzipped kB, without React. `root` is the folder whose node_modules has the kit's dependencies. */
export async function measureSizes(kit, root) {
  const has = (file) => existsSync(kitFile(kit, file));
  const path = (file) => JSON.stringify(kitFile(kit, file));
  const js = async (source) => gzippedKb((await bundle(source, { external: REACT, root })).js);
  const css = async (file) => gzippedKb((await bundle(`import ${path(file)};`, { root })).css);

  const button = `export { Button, Provider } from ${path('button.jsx')};`;
  const allCss = await css('styles.css');
  return {
    button: await js(button),
    allCss,
    screenJs: has('screen.js') ? await js(`export * from ${path('screen.js')};`) : undefined,
    screenCss: has('screen.css') ? await css('screen.css') : allCss,
  };
}
