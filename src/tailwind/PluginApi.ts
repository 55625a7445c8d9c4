export interface Css {
  [selectorOrProperty: string]: string | Css;
}

/** The part of Tailwind's plugin API that we use, which 3.4 and 4 share. Tailwind is an optional peer, so its types are not imported. */
export interface PluginApi {
  addBase(css: Css): void;
  addUtilities(css: Record<string, Css>): void;
  addComponents(css: Record<string, Css>): void;
  addVariant(name: string, selectors: string[]): void;
  theme(path: string): unknown;
  config(): { prefix?: unknown; separator?: unknown; safelist?: unknown[]; content: { files: unknown[] } };
}

export const isTailwind3 = (api: PluginApi): boolean => 'corePlugins' in api;

/** CSS that applies Tailwind classes. */
export const apply = (classes: string): Css => (classes ? { [`@apply ${classes}`]: {} } : {});
