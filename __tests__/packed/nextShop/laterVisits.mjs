// Second tabs, reloads, new prices, a lost connection and a phone. Each check has a new browser profile.
import assert from 'node:assert/strict'
import { check } from '../support.mjs'
import { openTab } from './tab.mjs'

const PHONE = { width: 390, height: 720 }

const VISITS = {
  async 'a second tab erases nothing'({ open }) {
    const [a, b] = [await open(), await open()]
    await a.add('Sencha', 2)
    await b.cart.getByText('2 × Sencha').waitFor()
    await b.add('Assam', 1)
    await a.reloadOnceSaved('assam')
    for (const tab of [a, b]) {
      assert.deepEqual(await tab.lines(), ['2 × Sencha €17.00', '1 × Assam €6.20'])
      await tab.cart.getByText('€23.20').waitFor()
    }
    await a.press('Empty')
    await b.cart.getByText('Nothing here yet.').waitFor()
    assert.deepEqual([...a.complaints, ...b.complaints], [])
  },

  async 'a relayed action is not patched again, and does not echo'({ open }) {
    // Patched in the second tab, the tea would get its price, and the card a second signature.
    const [a, b] = [await open(), await open({ assamCents: 999 })]
    await a.page.evaluate(() => {
      globalThis.heard = []
      globalThis.spy = new BroadcastChannel('cart')
      globalThis.spy.onmessage = ({ data }) => globalThis.heard.push(data.type)
    })
    for (const tab of [a, b]) await tab.press('Add a gift card')
    await b.giftResult()
    await a.add('Assam', 1)
    await a.write('Enjoy!')
    await b.cart.getByText('Enjoy!').waitFor()
    assert.deepEqual(
      [await b.lines(), await b.giftResult()],
      [['1 × Assam €6.20'], 'Enjoy! From guest'],
    )
    assert.deepEqual((await b.actions()).slice(0, 3), [
      'gift/write',
      'In another tab',
      '"Enjoy! From guest"',
    ])

    // A tab's messages keep their order, so an echo would come before this one.
    await b.press('Empty')
    await a.page.waitForFunction(() => globalThis.heard.includes('cart/empty'))
    assert.deepEqual(await a.page.evaluate(() => globalThis.heard), [
      'cart/add',
      'gift/write',
      'cart/empty',
    ])
  },

  async 'the gift card is saved and emptied with the cart, though its code has not loaded'({
    open,
  }) {
    const tab = await open()
    await tab.add('Assam', 1)
    await tab.press('Add a gift card')
    await tab.write('Enjoy!')
    await tab.isSaved('Enjoy!')

    const later = await open()
    await later.cart.getByText('Enjoy! From guest').waitFor()
    assert.equal(await later.hasLoaded('Add some tea first.'), false)
    await later.press('Empty')
    await later.reloadOnceSaved('"lines":"[]"')
    for (const { cart } of [tab, later])
      await cart.getByText('Enjoy!').waitFor({ state: 'detached' })
  },

  async 'the gift card asks for tea until there is some, and for more than spaces'({ open }) {
    const tab = await open()
    await tab.press('Add a gift card')
    assert.equal(await tab.write('Enjoy!'), 'Add some tea first.')
    await tab.add('Assam', 1)
    assert.equal(await tab.giftResult(), '')
    assert.equal(await tab.write('   '), 'Write a message first.')
    await tab.write('Enjoy!')
    assert.match(await tab.write('   '), /Write a message first.*Enjoy!/)
  },

  async 'a saved line takes the price that the patcher gives'({ open }) {
    const before = await open()
    await before.add('Assam', 1)
    await before.isSaved('assam')
    const after = await open({ assamCents: 700 })
    await after.add('Assam', 1)
    assert.deepEqual(await after.lines(), ['2 × Assam €14.00'])
  },

  async 'a failed download gives a message in the cart, and can be tried again'({ open, context }) {
    const tab = await open()
    await tab.add('Assam', 1)
    await context.setOffline(true)
    await tab.press('Add a gift card')
    assert.match(await tab.cart.getByRole('alert').textContent(), /could not be loaded/)
    assert.deepEqual(await tab.lines(), ['1 × Assam €6.20'])
    await context.setOffline(false)
    await tab.press('Add a gift card')
    assert.equal(await tab.write('Enjoy!'), 'Enjoy! From guest')
  },

  async 'on a phone, the notice is in view, and a long word does not widen the page'({ open }) {
    const tab = await open()
    await tab.page.setViewportSize(PHONE)
    await tab.add('Sencha', 5)
    const { y, height } = await tab.cart.getByRole('status').boundingBox()
    assert.ok(y >= 0 && y + height <= PHONE.height, `The notice is at ${y}`)
    await tab.press('Add a gift card')
    await tab.write('w'.repeat(200))
    assert.equal(await tab.page.evaluate('document.documentElement.scrollWidth'), PHONE.width)
  },

  async 'a shopper with no name is a guest'({ context, address }) {
    const tab = await openTab(context, `${address}/?shopper=`)
    await tab.page.getByRole('banner').getByText('Welcome, guest.').waitFor()
  },
}

export async function testLaterVisits(browser, address) {
  for (const [title, visit] of Object.entries(VISITS)) {
    const context = await browser.newContext()
    const open = (options) => openTab(context, address, options)
    await check(title, () => visit({ open, context, address }))
    await context.close()
  }
}
