// The production build of docs/examples/next-shop, in headless Chromium.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { testFirstVisit } from './nextShop/firstVisit.mjs'
import { LATER_VISITS } from './nextShop/laterVisits.mjs'
import { RACES } from './nextShop/races.mjs'
import { SAVED_CARTS } from './nextShop/savedCarts.mjs'
import { testVisits } from './nextShop/visits.mjs'
import { ROOT, check, launchChromium, run } from './support.mjs'

const app = join(ROOT, 'docs/examples/next-shop')
process.env.NEXT_TELEMETRY_DISABLED = '1'

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let printed = ''
    server.on('exit', () => reject(new Error(`The server stopped:\n${printed}`)))
    server.stdout.on('data', (chunk) => {
      printed += chunk
      if (printed.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0])
    })
  })
}

async function testConcurrentRequests(address) {
  const names = Array.from({ length: 40 }, (_, index) => `shopper-${index}`)
  const pages = await Promise.all(
    names.map(async (name) => (await fetch(`${address}/?shopper=${name}`)).text()),
  )
  for (const [index, html] of pages.entries()) {
    assert.deepEqual([...new Set(html.match(/shopper-\d+/g))], [names[index]])
    // In the header and in the panel, patched once.
    assert.deepEqual(html.match(/Welcome(, [\w-]+)+/g), Array(2).fill(`Welcome, ${names[index]}`))
  }
}

run(app, ['npm', 'ci', '--ignore-scripts', '--no-audit'])
run(app, ['npm', 'run', 'build'])

const start = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0']
const server = spawn(process.execPath, start, { cwd: app, stdio: ['ignore', 'pipe', 'inherit'] })
let browser
try {
  const address = await addressOf(server)
  browser = await launchChromium()
  const screenshot = process.argv.includes('--screenshot') && join(app, 'screenshot.png')
  await testFirstVisit(browser, address, screenshot)
  await testVisits(browser, address, { ...LATER_VISITS, ...SAVED_CARTS, ...RACES })
  await check("concurrent requests never see each other's state", () =>
    testConcurrentRequests(address),
  )
} finally {
  await browser?.close()
  server.kill()
}
