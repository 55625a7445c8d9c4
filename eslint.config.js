import js from '@eslint/js';
import tailwind from 'eslint-plugin-better-tailwindcss';
import { getDefaultSelectors } from 'eslint-plugin-better-tailwindcss/defaults';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*'];
const NODE_ONLY = ['tailwind', 'tokens', 'cli', 'webpack'];

/** Each folder imports only from those before it, and none of them reaches Node. React starts at `provider`. */
const LAYERS = [
  'themes',
  'color',
  'validation',
  'paints',
  'brand',
  'styling',
  'provider',
  'unstyled',
  'components',
  'charts',
  'storybook',
  // Last, so that nothing of ours can bring a language into an app.
  'locales',
];
const forbiddenIn = (index) => [
  ...LAYERS.slice(index + 1),
  ...(index < LAYERS.indexOf('provider') ? ['react'] : []),
  ...(LAYERS[index] === 'charts' ? [] : ['recharts']),
];
const PACKAGES = { react: '^(react|react-dom|styled-components)(/|$)', recharts: '^recharts(/|$)' };

const oneWay = (folder) => ({
  regex: PACKAGES[folder] ?? `^(\\.\\./)+${folder}(/|$)`,
  message: 'Imports run one way: see docs/architecture.md.',
});

const importRule = (folders) => ({
  'no-restricted-imports': [
    'error',
    {
      paths: [
        {
          name: 'styled-components',
          importNames: ['default'],
          message: 'It is broken in Node ESM: use named imports.',
        },
      ],
      patterns: [
        { regex: `^(node:|\\.\\.?/(\\.\\./)*(${NODE_ONLY.join('|')})/)`, message: 'This code reaches the browser.' },
        { regex: '^@base-ui/react$', message: 'Import only the part that you use.' },
        ...folders.map(oneWay),
      ],
    },
  ],
});

const inStrings = (pattern, message) => ({
  selector: `:matches(Literal[value=${pattern}], TemplateElement[value.raw=${pattern}])`,
  message,
});

const strings = [{ type: 'strings' }];
const recipeValues = [{ type: 'objectValues', path: '^(base|variants\\.|compounds\\[\\d+\\]\\.use)' }];

export default defineConfig(
  includeIgnoreFile(`${import.meta.dirname}/.gitignore`),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/exhaustive-deps': 'error',
      'react-hooks/rules-of-hooks': 'error',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['**/*.test.*'], languageOptions: { globals: globals.jest } },
  { files: ['src/**'], ignores: TESTS, rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  { files: ['src/*.ts'], rules: importRule([]) },
  LAYERS.map((folder, index) => ({
    files: [`src/${folder}/**/*.{ts,tsx}`],
    ignores: TESTS,
    rules: importRule([...forbiddenIn(index), 'index', 'theming']),
  })),
  NODE_ONLY.slice(0, -1).map((folder, index) => ({
    files: [`src/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: NODE_ONLY.slice(index + 1).map(oneWay) }] },
  })),
  {
    files: ['src/{components,charts}/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        inStrings(
          '/(bg|text|border|ring|outline|fill|stroke)-[a-z]+-(50|[1-9]00|950)\\b/',
          'Take colours from paints.',
        ),
        inStrings(
          '/(^|[ :])-?([pm][lr]|left|right|(border|rounded)-[lr])-|text-(left|right)/',
          'Use logical sides: ps-, me-, start-.',
        ),
        inStrings(
          '/(^| )(duration|transition)-/',
          'Put motion-safe: before it: a bare duration animates every property.',
        ),
        {
          selector: 'TemplateElement[tail=false][value.raw=/(bg|text|border|ring|outline)-$/]',
          message: 'Only paints interpolate class names.',
        },
      ],
    },
  },
  {
    files: ['src/{components,charts,provider}/**/*.{ts,tsx}', 'stories/**/*.tsx'],
    ignores: TESTS,
    plugins: { 'better-tailwindcss': tailwind },
    settings: {
      'better-tailwindcss': {
        entryPoint: '.storybook/preview.css',
        selectors: [
          ...getDefaultSelectors(),
          {
            kind: 'tag',
            path: '^tw(\\.\\w+)?$',
            match: [...strings, { type: 'anonymousFunctionReturn', match: strings }],
          },
          { kind: 'callee', name: '^recipe$', match: recipeValues },
        ],
      },
    },
    rules: { 'better-tailwindcss/no-unknown-classes': 'error' },
  },
);
