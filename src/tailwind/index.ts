export { rolewind as default, type PluginOptions, type TailwindPlugin } from './plugin';
export { safelist, type SafelistOptions } from './safelist';
export type { ThemeSource } from './themeList';
