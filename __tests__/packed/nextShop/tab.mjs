// What a shopper can do and see in one tab of the shop.

import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'

/** Waits until `read` gives `expected`, and fails with the difference if it never does. */
export async function becomes(read, expected) {
  const deadline = Date.now() + 5000
  while (Date.now() < deadline && !isDeepStrictEqual(await read(), expected)) await sleep(25)
  assert.deepEqual(await read(), expected)
}

/** Answers a request for the stock as the server does, but with `changes` by each product's id. */
export const stockWith = (changes) => async (route) => {
  const json = await (await route.fetch()).json()
  for (const product of json.products) Object.assign(product, changes[product.id])
  await route.fulfill({ json })
}

/**
 * `stock` handles the tab's requests for the stock, and `saved` is put in storage before the shop
 * starts. With `waitsForTeas: false` the tab is given before it has any.
 */
export async function openTab(context, address, { stock, saved, waitsForTeas = true } = {}) {
  const page = await context.newPage()
  page.setDefaultTimeout(10_000)

  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
  })
  const loaded = []
  page.on('response', (response) => {
    const isCode = ['document', 'script'].includes(response.request().resourceType())
    // A reload or a closed tab discards the text.
    if (isCode) loaded.push(response.text().catch(() => ''))
  })
  if (stock) await page.route('**/api/products', stock)
  if (saved) {
    await page.goto(new URL('/icon.svg', address).href)
    await page.evaluate((text) => localStorage.setItem('persist:cart', text), saved)
  }

  const region = (name) => page.getByRole('region', { name })
  const cart = region('Cart')
  const card = page.getByRole('form', { name: 'Gift card' })
  const giftResult = () => card.locator('[aria-live]').textContent()
  // The teas come after the cart is restored.
  const isReady = () => page.getByRole('article').first().waitFor()
  const isSaved = (text) =>
    page.waitForFunction((part) => localStorage.getItem('persist:cart')?.includes(part), text)

  await page.goto(address)
  if (waitsForTeas) await isReady()
  return {
    page,
    cart,
    complaints,
    giftResult,
    isReady,
    isSaved,
    giftText: () => card.getByLabel('Message').inputValue(),
    savedLines: () =>
      page.evaluate(() =>
        JSON.parse(JSON.parse(localStorage.getItem('persist:cart')).lines).map(
          ({ qty, id, cents }) => `${qty} ${id} ${cents}`,
        ),
      ),
    hasLoaded: async (text) => (await Promise.all(loaded)).some((code) => code.includes(text)),
    lines: () => cart.getByRole('listitem').allTextContents(),
    actions: () => region('Actions').getByRole('cell').allTextContents(),
    notice: () =>
      page
        .getByRole('status')
        .getByRole('paragraph')
        .allTextContents()
        .then((texts) => texts.join('\n')),
    press: (name) => page.getByRole('button', { name }).click(),
    async add(name, qty) {
      const tea = page.getByRole('article', { name })
      await tea.getByLabel('Quantity').fill(String(qty))
      await tea.getByRole('button').click()
    },
    async write(text) {
      await card.getByLabel('Message').fill(text)
      await card.getByRole('button').click()
      return giftResult()
    },
    async reloadOnceSaved(text) {
      await isSaved(text)
      await page.reload()
      await isReady()
    },
  }
}
