// Makes a project outside the checkout, with the files of `app/` and the packages that a row names.
import { cpSync, mkdtempSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ROOT, run, scratch } from './support.mjs'

const npm = (app, packages) =>
  run(app, [
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    '--ignore-scripts',
    ...packages,
  ])

function newProject() {
  const app = mkdtempSync(join(scratch, 'app-'))
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  return app
}

/** Gives the command of a package manager, installed in a project of its own. */
function manager(name, spec) {
  const folder = newProject()
  npm(folder, [spec])
  return join(folder, 'node_modules/.bin', name)
}

/** Each installs `packages` and then the library, as in an app that adds it. */
export const installers = {
  npm(app, packages, tarball) {
    npm(app, packages)
    npm(app, [tarball])
  },
  'npm, twice'(app, packages, tarball) {
    npm(app, [...packages, tarball, `second-copy@file:${tarball}`])
  },
  'npm, without peers'(app, packages, tarball) {
    npm(app, ['--legacy-peer-deps', ...packages, tarball])
  },
  git(app, packages) {
    // A repository of the working tree, so that uncommitted changes are tested too.
    const repository = join(scratch, 'repository')
    const filter = (path) => !['.git', '.next', 'dist', 'node_modules'].includes(basename(path))
    cpSync(ROOT, repository, { recursive: true, filter })
    const git = (...args) =>
      run(repository, ['git', '-c', 'user.name=test', '-c', 'user.email=', ...args])
    git('init')
    git('add', '.')
    git('commit', '--message', 'Test')
    // With scripts, for `prepare` builds it.
    run(app, ['npm', 'install', '--no-audit', ...packages, `git+${pathToFileURL(repository)}`])
  },
  pnpm(app, packages, tarball) {
    run(app, [manager('pnpm', 'pnpm@10'), 'add', '--ignore-scripts', ...packages, tarball])
  },
  yarn(app, packages, tarball) {
    const settings = {
      // Yarn does not read npm's settings.
      npmRegistryServer: run(app, ['npm', 'config', 'get', 'registry']).trim(),
      enableTelemetry: false,
      enableScripts: false,
      enableImmutableInstalls: false,
      enableGlobalCache: false,
      pnpEnableEsmLoader: true,
    }
    writeFileSync(join(app, '.yarnrc.yml'), JSON.stringify(settings))
    writeFileSync(join(app, 'yarn.lock'), '')
    const library = `redux-patch-action-enhancer@file:${tarball}`
    run(app, [manager('yarn', '@yarnpkg/cli-dist@4'), 'add', ...packages, library])
  },
}

export function createApp(installer, packages, tarball) {
  const app = newProject()
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true })
  installers[installer](app, packages, tarball)
  return app
}
