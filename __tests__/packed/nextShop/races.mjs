// Two tabs at once. `ROUNDS=50` repeats the races that often.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { becomes, stockWith } from './tab.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)

const inRounds = (title, race) =>
  Object.fromEntries(
    Array.from({ length: ROUNDS }, (_, round) => [`${title}, round ${round + 1}`, race]),
  )

const buttonFor = (tab, name) => tab.page.getByRole('article', { name }).getByRole('button')

/** Keeps both tabs busy until one instant, so that neither hears of the other's add before its own. */
async function addAtOnce(tabs, name, qty) {
  const buttons = []
  for (const tab of tabs) {
    await tab.page.getByRole('article', { name }).getByLabel('Quantity').fill(String(qty))
    buttons.push(await buttonFor(tab, name).elementHandle())
  }
  const instant = Date.now() + 500
  const clickAt = (button, time) => {
    while (Date.now() < time);
    button.click()
  }
  await Promise.all(buttons.map((button) => button.evaluate(clickAt, instant)))
}

async function allEndWith(tabs, lines, saved) {
  for (const tab of tabs) await becomes(tab.lines, lines)
  // A message that is still on its way could spoil it.
  await sleep(200)
  for (const tab of tabs) {
    assert.deepEqual(await tab.lines(), lines)
    await becomes(tab.savedLines, saved)
  }
}

export const RACES = {
  ...inRounds('no add is lost or doubled while a second tab starts', async ({ open, context }) => {
    await context.route('**/api/products', stockWith({ assam: { cents: 100, stock: 9999 } }))
    const a = await open()
    // As fast as a held key, and for as long as the tab takes, so that one falls into its start.
    const clicks = await buttonFor(a, 'Assam').evaluateHandle((button) => {
      let count = 0
      const timer = setInterval(() => (button.click(), count++), 30)
      return { stop: () => (clearInterval(timer), count) }
    })
    const b = await open()
    const count = await clicks.evaluate(({ stop }) => stop())
    await allEndWith([a, b], [`${count} × Assam €${count}.00`], [`${count} assam 100`])
  }),

  async 'a new tab gets the add that is not saved yet, and not the saved one again'({ open }) {
    const a = await open()
    await a.add('Assam', 1)
    await a.isSaved('assam')
    // Holds open the moment between sending a change and saving it.
    await a.page.evaluate('Storage.prototype.setItem = () => {}')
    await a.add('Assam', 2)
    const b = await open({ stock: () => {}, waitsForTeas: false })
    await allEndWith([a, b], ['3 × Assam €18.60'], ['3 assam 620'])
  },

  ...inRounds('adds in two tabs at once stay within the stock', async ({ open }) => {
    const tabs = [await open(), await open()]
    await addAtOnce(tabs, 'Sencha', 3)
    await allEndWith(tabs, ['3 × Sencha €25.50'], ['3 sencha 850'])
    await addAtOnce(tabs, 'Assam', 4)
    await allEndWith(
      tabs,
      ['8 × Assam €49.60', '3 × Sencha €25.50'],
      ['3 sencha 850', '8 assam 620'],
    )
  }),

  async 'a tab whose request for the stock is still out ends like the others'({ open }) {
    const waiting = await open({ stock: () => {}, waitsForTeas: false })
    const tabs = [await open(), await open()]
    await addAtOnce(tabs, 'Sencha', 2)
    await allEndWith([waiting, ...tabs], ['3 × Sencha €25.50'], ['3 sencha 850'])
  },

  async 'a late answer does not replace a newer stock'({ open }) {
    let hold
    const held = new Promise((resolve) => (hold = resolve))
    const a = await open({ stock: hold, waitsForTeas: false })
    const route = await held
    const response = await route.fetch()
    const b = await open({ stock: stockWith({ assam: { cents: 700, stock: 2 } }) })
    await b.add('Assam', 1)
    await Promise.all([a.page.waitForEvent('requestfinished'), route.fulfill({ response })])
    await a.add('Assam', 5)
    await allEndWith([a, b], ['2 × Assam €14.00'], ['2 assam 700'])
  },
}
