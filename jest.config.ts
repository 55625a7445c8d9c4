/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const config: Config = {
  // Component tests (.tsx) get a DOM; the rest run in plain Node, which starts faster.
  projects: (['ts', 'tsx'] as const).map((extension) => ({
    displayName: extension === 'ts' ? 'node' : 'dom',
    roots: ['<rootDir>/src', '<rootDir>/tests'],
    testMatch: [`**/*.test.${extension}`],
    // `npm run test:contracts` runs these, which build real CSS, render every component or try many random cases.
    testPathIgnorePatterns: [
      'conformance/(contract|server|sweep)|partPlaces|tailwind/(plugin|runtimeShades)|colorChoices|[.]model[.]',
      'paints/(readability|themeFields)|choose/look|tests/lint',
    ],
    testEnvironment: extension === 'ts' ? 'node' : 'jsdom',
    setupFilesAfterEnv: extension === 'ts' ? [] : ['@testing-library/jest-dom'],
    moduleNameMapper: {
      '^rolewind$': '<rootDir>/src/index.ts',
      '^rolewind/themes$': '<rootDir>/src/theming.ts',
      '^rolewind/(tailwind|unstyled|charts|locales|storybook)$': '<rootDir>/src/$1/index.ts',
    },
    transform: {
      '\\.tsx?$': ['ts-jest', { tsconfig: { module: 'commonjs', rootDir: '.', allowImportingTsExtensions: false } }],
    },
  })),
  // Jest's default leaves one of two cores idle.
  maxWorkers: '100%',
  testTimeout: 60_000,
  // A worker holds nothing open, but freeing its gigabyte can take longer than the half second that Jest allows.
  workerGracefulExitTimeout: 15_000,
};

export default config;
