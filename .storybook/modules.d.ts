declare module '*.css';
declare module 'virtual:props-tables';

declare module '*/storybookPlugins.js' {
  export function docsPlugins(): import('vite').Plugin[];
}
