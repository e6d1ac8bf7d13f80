import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const off = (...rules) =>
  Object.fromEntries(rules.map((rule) => [`@typescript-eslint/${rule}`, 'off']))

// A room of `src` imports only from those after it.
const ROOMS = ['store', 'patchers', 'devChecks', 'actions', 'types', 'drafts', 'errors']

const importsOneWay = ROOMS.map((room, index) => ({
  files: [`src/${room}/**`, `src/${room}.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^${room === 'errors' ? '\\./' : '(\\.\\./)+'}(${['index', ...ROOMS.slice(0, index)].join('|')})(/|$)`,
            message: `Imports point one way: ${ROOMS.join(' → ')}.`,
          },
          { regex: '^immer($|/)', message: 'immer comes in through drafts/immerImports.ts.' },
        ],
      },
    ],
  },
}))

export default defineConfig(
  globalIgnores(['dist', 'coverage', '.scratch', '**/.next', '**/next-env.d.ts']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: {
        project: [
          'tsconfig.json',
          '__tests__/tsconfig.json',
          '__tests__/types/tsconfig.json',
          '__tests__/released/programs/tsconfig.json',
        ],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  importsOneWay,
  { files: ['src/drafts/immerImports.ts'], rules: { 'no-restricted-imports': 'off' } },
  {
    // Tests carry no annotations, and misuse the library on purpose.
    files: ['__tests__/**/*.ts'],
    rules: off(
      'no-explicit-any',
      'no-implied-eval',
      'no-unsafe-argument',
      'no-unsafe-assignment',
      'no-unsafe-call',
      'no-unsafe-member-access',
      'no-unsafe-return',
      'no-misused-promises',
      'require-await',
      'unbound-method',
    ),
  },
  {
    // These stay as they were written, and are only compiled.
    files: ['__tests__/released/programs/**'],
    rules: {
      'no-unused-vars': 'off',
      ...off(
        'no-empty-object-type',
        'no-namespace',
        'no-unnecessary-type-assertion',
        'no-unused-expressions',
        'no-unused-vars',
      ),
    },
  },
  {
    // The app's dependencies are not installed here. Its own build checks its types.
    files: ['docs/examples/next-shop/**/*.{ts,tsx}'],
    extends: [tseslint.configs.disableTypeChecked],
  },
)
