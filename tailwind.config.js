// Storybook's Tailwind set-up. An app's is the same, with `rolewind/tailwind` as the first import.
import rolewind from './src/tailwind/index';
import * as themes from './src/themes/index';

// `runtime` is for Theme Studio, whose colours are picked after the build.
export default { plugins: [rolewind({ themes, runtime: true, componentClasses: true })] };
