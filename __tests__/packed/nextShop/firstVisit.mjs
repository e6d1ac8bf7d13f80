// One shopper in one tab, from an empty cart to a gift card.
import assert from 'node:assert/strict'
import { check } from '../support.mjs'
import { openTab } from './tab.mjs'

/** `screenshot` is a path to save a picture at, or false. */
export async function testFirstVisit(browser, address, screenshot) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } })
  const tab = await openTab(context, address)
  const {
    page,
    complaints,
    hasLoaded,
    lines,
    actions,
    notice,
    add,
    press,
    write,
    reloadOnceSaved,
  } = tab
  const cart = ['2 × Assam €12.40', '3 × Sencha €25.50']

  await check('the quantity is clamped, and the price filled in', async () => {
    await add('Sencha', 10)
    assert.deepEqual((await actions()).slice(0, 3), [
      'cart/add',
      '{ "id": "sencha", "qty": 10 }',
      '{ "id": "sencha", "name": "Sencha", "qty": 3, "cents": 850 }',
    ])
    assert.equal(await notice(), 'Added only 3 of 10: that is all the Sencha there is.')
    await add('Assam', 2)
    assert.deepEqual(await lines(), cart)
  })

  await check('a sold-out item is rejected, with a message', async () => {
    await add('Oolong', 1)
    assert.equal(await notice(), 'Oolong is sold out.')
    assert.deepEqual(await lines(), cart)
  })
  if (screenshot) await page.screenshot({ path: screenshot })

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
    await reloadOnceSaved('assam')
    assert.deepEqual(await lines(), cart)
    assert.deepEqual(await actions(), ['visit/greet', '"Welcome"', '"Welcome, guest"'])
    await add('Sencha', 1)
    assert.equal(await notice(), 'You have all the Sencha there is.')
  })

  await check('once the gift card has loaded, its rule patches and rejects', async () => {
    await press('Add a gift card')
    assert.equal(await write('Enjoy!'), 'Enjoy! From guest')
    assert.ok(await hasLoaded(IN_GIFT_RULE))
    await press('Empty')
    assert.equal(await write('Again'), IN_GIFT_RULE)
  })

  await check('no hydration or console error', () => assert.deepEqual(complaints, []))
}
