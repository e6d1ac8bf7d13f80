// The packed library wherever users run it. A new environment is one row.
//   node environments.mjs [text that a row's name has] [--tarball another-release.tgz]
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { createApp } from './apps.mjs'
import {
  composesRedux4,
  frozenCycle,
  oneRegistry,
  otherLibraries,
  packageLints,
  requiredEnhancer,
  resetModules,
  sideEffects,
  smoke,
  toolkitActions,
  treeShaking,
  twoCopies,
  types,
} from './checks.mjs'
import { check, pack } from './support.mjs'

const V1_9 = '@reduxjs/toolkit@~1.9'
const V2_0 = '@reduxjs/toolkit@~2.0'
const NEWEST = '@reduxjs/toolkit@latest'
const metro = (version, preset) => [
  `metro@${version}`,
  `@react-native/babel-preset@${preset}`,
  `@react-native/metro-babel-transformer@${preset}`,
  ...['@babel/core@7', '@babel/runtime@7', 'hermes-engine-cli@0.12'],
]
const OTHERS = [
  'react-native-offline@6',
  'kea@3',
  'easy-peasy@6',
  'redux-subspace@6',
  'react@19',
  '@liveblocks/redux@3',
]
const WEBPACK = ['webpack@4.47', 'webpack-cli@3.3']

const inNode = smoke('Node, ES', 'Node, CommonJS')
const unbundledAndBundled = [
  ...inNode,
  ...smoke('esbuild, ES', 'esbuild, CommonJS'),
  oneRegistry,
  requiredEnhancer,
]

// prettier-ignore
const ROWS = [
  { name: 'Toolkit 1.9', packages: [V1_9], twoBuildsIn: 'esbuild, CommonJS', checks: [...unbundledAndBundled, toolkitActions, frozenCycle] },
  { name: 'Toolkit 2.0', packages: [V2_0], twoBuildsIn: 'esbuild, CommonJS', checks: [...unbundledAndBundled, toolkitActions] },
  { name: 'the newest Toolkit', packages: [NEWEST], checks: [...unbundledAndBundled, toolkitActions, ...smoke('Node before 20.19, CommonJS', 'no built-ins of ES2022', 'an import map in Chromium')] },
  { name: 'an older second immer', packages: [NEWEST, 'immer@9'], immers: 2, checks: unbundledAndBundled },
  { name: 'a newer second immer, Toolkit 1.9', packages: [V1_9, 'immer@11'], immers: 2, checks: [...unbundledAndBundled, frozenCycle] },
  { name: 'a newer second immer, Toolkit 2.0', packages: [V2_0, 'immer@11'], immers: 2, checks: unbundledAndBundled },
  { name: 'pnpm, Toolkit 2.0', installer: 'pnpm', packages: [V2_0, 'redux', 'immer'], immers: 2, checks: unbundledAndBundled },
  { name: "Yarn PnP, with the app's own immer 9", installer: 'yarn', packages: [NEWEST, 'redux', 'immer@9'], checks: inNode },
  { name: 'Yarn PnP, Toolkit 2.0', installer: 'yarn', packages: [V2_0, 'redux', 'immer'], immers: 2, checks: inNode },
  { name: 'a git URL', installer: 'git', packages: [NEWEST], checks: inNode },
  { name: 'two copies', installer: 'npm, twice', packages: [NEWEST], checks: twoCopies },
  { name: 'Vitest', packages: [NEWEST, 'vitest@4', 'vite@8'], checks: [...smoke('Vitest'), resetModules] },
  { name: 'Jest 29', packages: [NEWEST, 'jest@29'], checks: smoke('Jest') },
  { name: 'webpack 4, Toolkit 1.9', packages: [V1_9, ...WEBPACK], checks: smoke('webpack 4') },
  { name: 'webpack 4', packages: [NEWEST, ...WEBPACK], checks: smoke('webpack 4') },
  { name: 'React Native', packages: [NEWEST, ...metro('0.87', '0.88')], checks: smoke('Metro and Hermes') },
  // This preset turns private fields into properties, and immer 10 walks those.
  { name: 'React Native 0.81, immer 10', packages: ['@reduxjs/toolkit@~2.8', ...metro('0.83', '0.81')], checks: smoke('Metro and Hermes') },
  { name: 'other libraries', installer: 'npm, without peers', packages: [NEWEST, 'redux', ...OTHERS], checks: otherLibraries },
  { name: 'Bun', packages: [NEWEST, '@oven/bun-linux-x64-baseline@1'], checks: smoke('Bun, ES', 'Bun, CommonJS') },
  { name: 'Deno', packages: [NEWEST, '@deno/linux-x64-glibc@2'], checks: smoke('Deno') },
  { name: 'the package', packages: [NEWEST], checks: [treeShaking, sideEffects, ...packageLints] },
  { name: 'TypeScript 5.4', packages: [NEWEST, 'expect-type', 'typescript@~5.4'], checks: types },
  { name: 'TypeScript 5.4, Redux 4', packages: [V1_9, 'redux@4', 'redux-thunk@2', 'typescript@~5.4'], checks: [composesRedux4] },
  { name: 'TypeScript 6', packages: [NEWEST, 'expect-type', 'typescript@6'], checks: types },
  { name: 'TypeScript 7', packages: [NEWEST, 'expect-type', 'typescript@7'], checks: types },
]

const { values, positionals } = parseArgs({
  options: { tarball: { type: 'string' } },
  allowPositionals: true,
})
const tarball = values.tarball ? resolve(values.tarball) : pack()

for (const { name, installer = 'npm', packages, checks, ...row } of ROWS) {
  if (!name.includes(positionals[0] ?? '')) continue
  let app
  await check(`${name}: install`, () => (app = createApp(installer, packages, tarball)))
  for (const { title, body } of app ? checks : []) {
    await check(`${name}: ${title}`, () => body(app, { ...row, tarball }))
  }
}
