// The ways to run `smoke.js` in an app. Each takes the mode, and gives what the program printed.
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { NAME, launchChromium, run } from './support.mjs'

const write = (app, name, text) => (writeFileSync(join(app, name), text), name)
const inMode = (app, NODE_ENV, command, env) => run(app, command, { NODE_ENV, ...env })

function asCommonJs(app) {
  buildSync({
    absWorkingDir: app,
    entryPoints: ['smoke.js'],
    outfile: 'smoke.cjs',
    bundle: true,
    packages: 'external',
    format: 'cjs',
    platform: 'node',
    logLevel: 'error',
  })
  return 'smoke.cjs'
}

export function node(app, mode, ...args) {
  const isPnp = existsSync(join(app, '.pnp.cjs'))
  const hooks = isPnp ? ['--require', './.pnp.cjs', '--loader', './.pnp.loader.mjs'] : []
  return inMode(app, mode, ['node', ...hooks, ...args])
}

export function bundle(app, mode, entry) {
  const outfile = join(app, 'bundle.mjs')
  buildSync({
    absWorkingDir: app,
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: mode === 'production',
    format: 'esm',
    external: ['node:*'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    logLevel: 'error',
  })
  return outfile
}

const runtime = (binary, args, entry) => (app, mode) =>
  inMode(app, mode, [join(app, 'node_modules', binary), ...args, entry(app)], {
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  })
const BUN = '@oven/bun-linux-x64-baseline/bin/bun'
const DENO = '@deno/linux-x64-glibc/deno'

export const runners = {
  'Node, ES': (app, mode) => node(app, mode, 'smoke.js'),
  'Node, CommonJS': (app, mode) => node(app, mode, asCommonJs(app)),
  'Node before 20.19, CommonJS': (app, mode) =>
    node(app, mode, '--no-experimental-require-module', asCommonJs(app)),
  'esbuild, ES': (app, mode) => run(app, ['node', bundle(app, mode, 'smoke.js')]),
  'esbuild, CommonJS': (app, mode) => run(app, ['node', bundle(app, mode, asCommonJs(app))]),
  'Bun, ES': runtime(BUN, [], () => 'smoke.js'),
  'Bun, CommonJS': runtime(BUN, [], asCommonJs),
  Deno: runtime(DENO, ['run', '--allow-env', '--allow-read'], () => 'smoke.js'),

  'no built-ins of ES2022'(app, mode) {
    const source = `delete Object.hasOwn; delete Array.prototype.at; delete String.prototype.at`
    return node(app, mode, '--import', `./${write(app, 'old.mjs', source)}`, 'smoke.js')
  },

  Vitest(app, mode) {
    const source = `import { test } from 'vitest'; test('smoke', () => import('./smoke.js'))`
    const file = write(app, 'smoke.test.js', source)
    return inMode(app, mode, ['npx', 'vitest', 'run', '--disableConsoleIntercept', file])
  },

  Jest(app, mode) {
    asCommonJs(app)
    return inMode(app, mode, ['npx', 'jest', '--testRegex', 'jest.cjs$'])
  },

  'webpack 4'(app, mode) {
    const command = ['npx', 'webpack', './smoke.js', '--mode', mode, '--output', 'webpack.cjs']
    inMode(app, mode, command, { NODE_OPTIONS: '--openssl-legacy-provider' })
    return run(app, ['node', 'webpack.cjs'])
  },

  'Metro and Hermes'(app, mode) {
    write(
      app,
      'babel.config.json',
      JSON.stringify({ presets: ['module:@react-native/babel-preset'] }),
    )
    write(app, 'console.js', 'globalThis.console = { log: print, warn: print, error: print }')
    const config = `module.exports = {
      watchFolders: [__dirname],
      cacheStores: [],
      maxWorkers: 1,
      resolver: {
        useWatchman: false,
        sourceExts: ['js', 'json', 'cjs', 'mjs'],
        resolverMainFields: ['react-native', 'browser', 'main'],
        unstable_conditionNames: ['react-native'],
      },
      serializer: { getPolyfills: () => [require.resolve('./console.js')] },
      transformer: {
        babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
        getTransformOptions: async () => ({ transform: { inlineRequires: true } }),
      },
    }`
    const isDev = String(mode === 'development')
    inMode(app, mode, [
      ...['npx', 'metro', 'build', 'smoke.js', '--config', write(app, 'metro.config.cjs', config)],
      ...['--platform', 'android', '--dev', isDev, '--out', 'metro.js'],
    ])
    return run(app, ['node_modules/hermes-engine-cli/linux64-bin/hermes', '-w', 'metro.js'])
  },

  // The browser builds are for production. For development, a page defines `process` itself.
  async 'an import map in Chromium'(app, mode) {
    const isDev = mode === 'development'
    const files = {
      [NAME]: isDev ? 'index.mjs' : 'index.browser.mjs',
      '@reduxjs/toolkit': `redux-toolkit.${isDev ? 'modern' : 'browser'}.mjs`,
      immer: isDev ? 'immer.mjs' : 'immer.production.mjs',
      redux: isDev ? 'redux.mjs' : 'redux.browser.mjs',
      reselect: isDev ? 'reselect.mjs' : 'reselect.browser.mjs',
      'redux-thunk': 'redux-thunk.mjs',
    }
    const imports = Object.fromEntries(
      Object.entries(files).map(([name, file]) => [name, `/node_modules/${name}/dist/${file}`]),
    )
    const html = `<script type="importmap">${JSON.stringify({ imports })}</script>
      ${isDev ? `<script>process = { env: { NODE_ENV: 'development' } }</script>` : ''}
      <script type="module" src="/smoke.js"></script>`
    write(app, 'index.html', html)

    const browser = await launchChromium()
    try {
      const page = await browser.newPage()
      const printed = []
      page.on('console', (message) => printed.push(message.text()))
      page.on('pageerror', (error) => printed.push(error.message))
      await page.route('**', (route) => {
        const path = join(app, new URL(route.request().url()).pathname)
        return route.fulfill(existsSync(path) ? { path } : { status: 404 })
      })
      await page.goto('http://localhost/index.html')
      return printed.join('\n')
    } finally {
      await browser.close()
    }
  },
}
