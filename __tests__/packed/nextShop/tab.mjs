// What a shopper can do and see in one tab of the shop.

/** With `assamCents`, the tab gets that price from the server. */
export async function openTab(context, address, { assamCents } = {}) {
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
  if (assamCents) {
    await page.route('**/api/products', async (route) => {
      const products = await (await route.fetch()).json()
      products.find(({ id }) => id === 'assam').cents = assamCents
      await route.fulfill({ json: products })
    })
  }

  const region = (name) => page.getByRole('region', { name })
  const cart = region('Cart')
  const card = page.getByRole('form', { name: 'Gift card' })
  const giftResult = () => card.locator('[aria-live]').textContent()
  // The buttons are enabled once the teas have come, and the cart is restored.
  const isReady = () => region('Teas').getByRole('button', { disabled: false }).first().waitFor()
  const isSaved = (text) =>
    page.waitForFunction((part) => localStorage.getItem('persist:cart')?.includes(part), text)

  await page.goto(address)
  await isReady()
  return {
    page,
    cart,
    complaints,
    giftResult,
    isSaved,
    hasLoaded: async (text) => (await Promise.all(loaded)).some((code) => code.includes(text)),
    lines: () => cart.getByRole('listitem').allTextContents(),
    actions: () => region('Actions').getByRole('cell').allTextContents(),
    notice: () => cart.getByRole('status').textContent(),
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
