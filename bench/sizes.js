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

/** What a line chart adds to an app that has the provider and a button: ours, and one in Recharts alone. */
export async function measureChartSizes(root) {
  const app = `export { Button, Provider } from './kits/rolewind/button.jsx';`;
  const js = async (more) => gzippedKb((await bundle(app + more, { external: REACT, root })).js);
  const without = await js('');
  const added = async (library) => (await js(`export { Lines } from './charts/${library}.jsx';`)) - without;
  return { recharts: await added('recharts'), rolewind: await added('rolewind') };
}
