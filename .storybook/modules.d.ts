declare module '*.css';
declare module 'virtual:props-tables';

declare module '*/storybookPlugins.js' {
  export function docsPlugins(): import('vite').Plugin[];
}

declare module '*?raw' {
  const text: string;
  export default text;
}

interface ImportMeta {
  glob<Module>(patterns: string[], options: { eager: true }): Record<string, Module>;
}
