// Second tabs, reloads, the gift card, a lost connection and a phone.
import assert from 'node:assert/strict'
import { becomes, openTab, stockWith } from './tab.mjs'

const PHONE = { width: 390, height: 720 }

export const LATER_VISITS = {
  async 'a second tab erases nothing'({ open }) {
    const [a, b] = [await open(), await open()]
    await a.add('Sencha', 2)
    await b.cart.getByText('2 × Sencha').waitFor()
    await b.add('Assam', 1)
    await a.reloadOnceSaved('assam')
    for (const tab of [a, b]) {
      assert.deepEqual(await tab.lines(), ['1 × Assam €6.20', '2 × Sencha €17.00'])
      await tab.cart.getByText('€23.20').waitFor()
    }
    await a.press('Empty')
    await b.cart.getByText('Nothing here yet.').waitFor()
  },

  async 'a relayed gift card is not signed again, and nothing echoes'({ open }) {
    const [a, b] = [await open(), await open()]
    for (const tab of [a, b]) await tab.press('Add a gift card')
    await b.giftResult()
    await a.add('Assam', 1)
    await a.write('Enjoy!')
    await becomes(b.giftResult, 'Enjoy! From guest')
    assert.deepEqual((await b.actions()).slice(0, 3), [
      'gift/write',
      'From another tab: "Enjoy! From guest"',
      '"Enjoy! From guest"',
    ])

    // A tab's messages keep their order, so an echo would come before this one.
    await b.press('Empty')
    await becomes(a.lines, [])
    for (const tab of [a, b]) {
      const types = (await tab.actions()).filter((_, index) => index % 3 === 0)
      assert.deepEqual(
        types.filter((type) => type !== 'cart/empty'),
        ['gift/write', 'cart/add', 'visit/greet'],
      )
    }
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

  async 'the gift form starts from the unsigned text, and is emptied with the cart'({
    context,
    address,
  }) {
    const tab = await openTab(context, `${address}/?shopper=Sam From Leeds`)
    await tab.add('Assam', 1)
    await tab.press('Add a gift card')
    await tab.write('Tea From Assam.')
    await tab.reloadOnceSaved('Leeds')
    await tab.press('Rewrite the gift card')
    assert.equal(await tab.giftText(), 'Tea From Assam.')
    await tab.press('Write the card')
    assert.equal(await tab.giftResult(), 'Tea From Assam. From Sam From Leeds')
    await tab.page.getByLabel('Message').fill('Half a thought')
    await tab.press('Empty')
    assert.equal(await tab.giftText(), '')
  },

  async 'a failed request for the stock can be tried again, and the cart keeps its names'({
    open,
  }) {
    const tab = await open({ stock: stockWith({ assam: { name: 'Assam Gold' } }) })
    await tab.add('Assam', 1)
    await tab.isSaved('assam')
    await tab.page.route('**/api/products', (route) => route.fulfill({ status: 500 }), { times: 1 })
    await tab.page.reload()
    await tab.page.getByText('The teas could not be loaded.').waitFor()
    assert.deepEqual(await tab.lines(), ['1 × Assam Gold €6.20'])
    await tab.press('Try again')
    await tab.add('Assam', 1)
    assert.deepEqual(await tab.lines(), ['2 × Assam Gold €12.40'])
  },

  async 'a request for the stock that hangs is given up, and can be tried again'({ open }) {
    let requests = 0
    const tab = await open({
      stock: (route) => requests++ && route.continue(),
      waitsForTeas: false,
    })
    await tab.page.getByText('The teas could not be loaded.').waitFor({ timeout: 20_000 })
    await tab.press('Try again')
    await tab.isReady()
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

  async 'on a phone, the notice is under its button, and moves no control'({ open }) {
    const tab = await open()
    const places = () =>
      tab.page.locator('article button').evaluateAll((all) => all.map(({ offsetTop }) => offsetTop))
    for (const size of [PHONE, { width: PHONE.height, height: PHONE.width }]) {
      await tab.page.setViewportSize(size)
      const before = await places()
      for (const name of ['Sencha', 'Assam']) {
        await tab.add(name, 50)
        const tea = tab.page.getByRole('article', { name })
        const button = await tea.getByRole('button').boundingBox()
        const notice = await tea.getByRole('status').getByRole('paragraph').boundingBox()
        const gap = notice.y - (button.y + button.height)
        assert.ok(gap >= 0 && gap < 16, `The notice is ${gap} below its button`)
        assert.deepEqual(await places(), before)
      }
    }
  },

  async 'on a phone, no control is covered, and a long word does not widen the page'({ open }) {
    const tab = await open()
    await tab.page.setViewportSize(PHONE)
    await tab.add('Sencha', 5)
    await tab.press('Add a gift card')
    await tab.write('w'.repeat(200))
    assert.equal(await tab.page.locator('html').evaluate((box) => box.scrollWidth), PHONE.width)
    const covered = await tab.page.locator('button, input').evaluateAll((controls) =>
      controls
        .filter((control) => {
          control.scrollIntoView({ block: 'end' })
          const { x, y, width, height } = control.getBoundingClientRect()
          return control.ownerDocument.elementFromPoint(x + width / 2, y + height / 2) !== control
        })
        .map((control) => control.outerHTML),
    )
    assert.deepEqual(covered, [])
  },

  async 'a correction can be closed, and a card whose tea has sold out can be emptied'({ open }) {
    const tab = await open()
    await tab.add('Sencha', 1)
    await tab.press('Add a gift card')
    await tab.write('Enjoy!')
    await tab.page.route('**/api/products', stockWith({ sencha: { stock: 0 } }))
    await tab.reloadOnceSaved('Enjoy!')
    assert.equal(await tab.notice(), 'Sencha is sold out, and was taken out of your cart.')
    await tab.press('Close')
    assert.equal(await tab.notice(), '')
    await tab.press('Empty')
    await tab.cart.getByText('Enjoy!').waitFor({ state: 'detached' })
  },

  async 'a shopper with no name is a guest'({ context, address }) {
    const tab = await openTab(context, `${address}/?shopper=`)
    await tab.page.getByRole('banner').getByText('Welcome, guest.').waitFor()
  },
}
