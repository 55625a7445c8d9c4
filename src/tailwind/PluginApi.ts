export interface Css {
  [selectorOrProperty: string]: string | Css;
}

export interface AppConfig {
  prefix?: unknown;
  separator?: unknown;
  important?: unknown;
  darkMode?: unknown;
  presets?: AppConfig[];
  plugins?: unknown[];
  safelist?: unknown[];
  content: { files: unknown[] };
}

/** The part of Tailwind's plugin API that we use, which 3.4 and 4 share. Tailwind is an optional peer, so its types are not imported. */
export interface PluginApi {
  addBase(css: Css): void;
  addUtilities(css: Css, options?: { respectImportant: boolean }): void;
  addComponents(css: Record<string, Css>): void;
  addVariant(name: string, selectors: string[]): void;
  theme(path: string): unknown;
  config(): AppConfig;
  /** Tailwind 3.4 only. */
  corePlugins?(name: string): boolean;
}

export const isTailwind3 = (api: PluginApi): boolean => 'corePlugins' in api;

/** CSS that applies Tailwind classes. */
export const apply = (classes: string): Css => (classes ? { [`@apply ${classes}`]: {} } : {});

/** Adds rules that are always built. On 3.4 they go with the utilities, since an app may leave out `@tailwind base`. */
export function addGlobal(api: PluginApi, css: Css): void {
  if (isTailwind3(api)) api.addUtilities(css, { respectImportant: false });
  else api.addBase(css);
}

/** Matches every element, and adds the specificity of one tag: more than a reset's `*`, and less than any class. */
export const ONE_TAG = ':not(rw)';

/** A step of a scale on 3.4. A step such as `1.5` cannot be part of a path. */
export const stepOf = (api: PluginApi, key: string, step: string): unknown =>
  (api.theme(key) as Record<string, unknown> | undefined)?.[step];
