// The production build of docs/examples/next-shop, in headless Chromium.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { join } from 'node:path'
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

async function testPage(page, address) {
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
  })

  const loaded = []
  page.on('response', (response) => {
    if (['document', 'script'].includes(response.request().resourceType()))
      loaded.push(response.text())
  })
  const hasLoaded = async (text) => (await Promise.all(loaded)).some((code) => code.includes(text))

  const region = (name) => page.getByRole('region', { name })
  const lines = () => region('Cart').getByRole('listitem').allTextContents()
  const actions = () => region('Actions').getByRole('cell').allTextContents()
  const notice = () => region('Cart').getByRole('status').textContent()
  async function add(name, qty) {
    const tea = page.getByRole('article', { name })
    await tea.getByLabel('Quantity').fill(String(qty))
    await tea.getByRole('button').click()
  }
  const cart = ['3 × Sencha €25.50', '2 × Assam €12.40']
  await page.goto(address)

  await check('the quantity is clamped, and the price filled in', async () => {
    await add('Sencha', 10)
    assert.deepEqual((await actions()).slice(0, 3), [
      'cart/add',
      '{ "id": "sencha", "qty": 10 }',
      '{ "id": "sencha", "qty": 3, "cents": 850 }',
    ])
    await add('Assam', 2)
    assert.deepEqual(await lines(), cart)
  })

  await check('a sold-out item is rejected, with a message', async () => {
    await add('Oolong', 1)
    assert.equal(await notice(), 'Oolong is sold out.')
    assert.deepEqual(await lines(), cart)
  })
  if (process.argv.includes('--screenshot'))
    await page.screenshot({ path: join(app, 'screenshot.png') })

  const IN_GIFT_RULE = 'Add some tea first.'
  await check(
    "the gift card's rule is not in the first page's scripts, and the cart's patcher is",
    async () => {
      assert.deepEqual(
        [await hasLoaded(IN_GIFT_RULE), await hasLoaded('is sold out.')],
        [false, true],
      )
    },
  )

  await check('after a reload the cart is kept, and is not patched again', async () => {
    await page.waitForFunction(`localStorage.getItem('persist:cart')?.includes('assam')`)
    await page.reload()
    await region('Cart').getByText('2 × Assam').waitFor()
    assert.deepEqual(await lines(), cart)
    assert.deepEqual(await actions(), ['visit/greet', '"Welcome"', '"Welcome, guest"'])
    await add('Sencha', 1)
    assert.equal(await notice(), 'You have all the Sencha there is.')
  })

  await check('once the gift card has loaded, its rule patches and rejects', async () => {
    const card = page.getByRole('form', { name: 'Gift card' })
    async function write(text) {
      await card.getByLabel('Message').fill(text)
      await card.getByRole('button').click()
      return card.getByRole('paragraph').textContent()
    }
    await page.getByRole('button', { name: 'Add a gift card' }).click()
    assert.equal(await write('Enjoy!'), 'Enjoy! From guest')
    assert.ok(await hasLoaded(IN_GIFT_RULE))
    await page.getByRole('button', { name: 'Empty' }).click()
    assert.equal(await write('Again'), IN_GIFT_RULE)
  })

  await check('no hydration or console error', () => assert.deepEqual(complaints, []))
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
  await testPage(await browser.newPage({ viewport: { width: 1080, height: 640 } }), address)
  await check("concurrent requests never see each other's state", () =>
    testConcurrentRequests(address),
  )
} finally {
  await browser?.close()
  server.kill()
}
