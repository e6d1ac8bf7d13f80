// Saved carts that are old, damaged or out of date.
import assert from 'node:assert/strict'
import { becomes, stockWith } from './tab.mjs'

const SAVED_BY_1_3_0 = String.raw`{"lines":"[{\"id\":\"sencha\",\"qty\":3,\"cents\":850},{\"id\":\"assam\",\"qty\":2,\"cents\":620}]","giftMessage":"\"Enjoy! From Sam\"","_persist":"{\"version\":-1,\"rehydrated\":true}"}`
const WHOLE = ['2 × Assam €12.40', '3 × Sencha €25.50']

const sencha = { id: 'sencha', qty: 1, cents: 850 }
const assam = { id: 'assam', qty: 2, cents: 620 }
const save = (lines, giftMessage = '') =>
  JSON.stringify({ lines: JSON.stringify(lines), giftMessage: JSON.stringify(giftMessage) })

// Each has one good line of Sencha.
const PARTLY_DAMAGED = {
  'a line that is null': save([null, sencha]),
  'a line without a price': save([sencha, { id: 'assam', qty: 2 }]),
  'a quantity that is text': save([sencha, { ...assam, qty: '2' }]),
  'a negative quantity': save([sencha, { ...assam, qty: -5 }]),
  'the same line twice': save([sencha, sencha]),
  'a gift message that is an object': save([sencha], { text: 'Enjoy!' }),
}
const WHOLLY_DAMAGED = {
  'lines that are an object': save({}),
  'lines that are null': save(null),
  'its end cut off': SAVED_BY_1_3_0.slice(0, 40),
}

const opensWith = (damaged, kept) =>
  Object.fromEntries(
    Object.entries(damaged).map(([damage, saved]) => [
      `a saved cart with ${damage} opens, says so once, and is saved again`,
      async ({ open }) => {
        const tab = await open({ saved })
        assert.deepEqual(await tab.lines(), kept)
        assert.equal(await tab.notice(), 'Some of your saved cart was damaged, and was dropped.')
        await tab.add('Assam', 1)
        await tab.reloadOnceSaved(String.raw`\"name\":\"Assam\"`)
        assert.deepEqual(
          [await tab.lines(), await tab.notice()],
          [['1 × Assam €6.20', ...kept], ''],
        )
      },
    ]),
  )

export const SAVED_CARTS = {
  ...opensWith(PARTLY_DAMAGED, ['1 × Sencha €8.50']),
  ...opensWith(WHOLLY_DAMAGED, []),

  async 'a cart that 1.3.0 saved opens whole, before the stock and after it'({ open }) {
    let hold
    const held = new Promise((resolve) => (hold = resolve))
    const tab = await open({ saved: SAVED_BY_1_3_0, stock: hold, waitsForTeas: false })
    await becomes(tab.lines, WHOLE)
    await (await held).continue()
    await tab.isReady()
    assert.deepEqual([await tab.lines(), await tab.notice()], [WHOLE, ''])
    await tab.cart.getByText('Enjoy! From Sam').waitFor()
    await tab.press('Rewrite the gift card')
    assert.equal(await tab.giftText(), 'Enjoy!')
  },

  async 'a saved cart is cut to a stock that has fallen, and says so'({ open }) {
    const stock = stockWith({ sencha: { stock: 1 }, assam: { stock: 0 } })
    const tab = await open({ saved: SAVED_BY_1_3_0, stock })
    assert.deepEqual(await tab.lines(), ['1 × Sencha €8.50'])
    assert.deepEqual((await tab.notice()).split('\n'), [
      'Sencha was cut from 3 to 1: that is all there is.',
      'Assam is sold out, and was taken out of your cart.',
    ])
    await becomes(tab.savedLines, ['1 sencha 850'])
  },

  async 'an old tab does not put an old price back'({ open, context }) {
    const [a, b] = [await open(), await open()]
    await a.add('Assam', 1)
    await context.route('**/api/products', stockWith({ assam: { cents: 700 } }))
    await b.reloadOnceSaved('assam')
    await becomes(b.lines, ['1 × Assam €7.00'])
    await b.add('Assam', 1)
    await a.add('Assam', 1)
    for (const tab of [a, b]) {
      await becomes(tab.lines, ['3 × Assam €21.00'])
      assert.match(
        await tab.notice(),
        /^The price of Assam changed from €6.20 to €7.00.\nAssam added/,
      )
    }
    await becomes(a.savedLines, ['3 assam 700'])
  },
}
