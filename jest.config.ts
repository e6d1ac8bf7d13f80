// The tools are the newest that run on Node 20 together: rollup 5 and fast-check 5 need Node 22, and
// ts-jest and typescript-eslint do not take TypeScript 7. Jest cannot load redux-actions 3.
import type { Config } from 'jest'

const shared: Config = {
  transform: { '\\.[jt]s$': ['ts-jest', { tsconfig: '__tests__/tsconfig.jest.json' }] },
  // These libraries ship only ES modules.
  transformIgnorePatterns: [
    '/node_modules/(?!@redux-devtools|@logux|lodash-es|nanoevents|nanoid|nanostores|nanodelay)',
    '<rootDir>/dist/',
  ],
  modulePathIgnorePatterns: ['<rootDir>/docs/examples/', '<rootDir>/.scratch/'],
}

// The same tests run on the source in development, and on the built package in production.
const runtime = (mode: string, entry: string): Config => ({
  ...shared,
  displayName: mode,
  testMatch: ['<rootDir>/__tests__/{behaviour,neighbours}/*.test.ts'],
  moduleNameMapper: { '^redux-patch-action-enhancer$': entry },
  globals: { MODE: mode },
  setupFiles: ['<rootDir>/__tests__/support/setMode.ts'],
  setupFilesAfterEnv: [
    '<rootDir>/__tests__/support/console.ts',
    '<rootDir>/__tests__/support/clock.ts',
  ],
})

export default {
  projects: [
    runtime('development', '<rootDir>/src/index.ts'),
    runtime('production', '<rootDir>/dist/index.cjs'),
    { ...shared, displayName: 'project', testMatch: ['<rootDir>/__tests__/project/*.test.ts'] },
  ],
  testTimeout: 120_000,
} satisfies Config
