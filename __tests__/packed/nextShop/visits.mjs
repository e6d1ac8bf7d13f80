import assert from 'node:assert/strict'
import { check } from '../support.mjs'
import { openTab } from './tab.mjs'

// What Chromium itself logs of a request that a check has made fail.
const FAILED_REQUEST = /^Failed to load resource/

/** Runs each visit in a new browser profile. It fails if one of its tabs logs an error or a warning. */
export async function testVisits(browser, address, visits) {
  for (const [title, visit] of Object.entries(visits)) {
    const context = await browser.newContext()
    const tabs = []
    async function open(options) {
      const tab = await openTab(context, address, options)
      tabs.push(tab)
      return tab
    }
    await check(title, async () => {
      await visit({ open, context, address })
      const complaints = tabs.flatMap((tab) => tab.complaints)
      assert.deepEqual(
        complaints.filter((text) => !FAILED_REQUEST.test(text)),
        [],
      )
    })
    await context.close()
  }
}
