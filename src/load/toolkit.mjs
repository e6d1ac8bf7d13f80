// The Toolkit, for `node.mjs`. Version 1.9 has no named exports for a native ES module.
import * as toolkit from '@reduxjs/toolkit'

const api = 'createAction' in toolkit ? toolkit : Reflect.get(toolkit, 'default')
export const { createAction, createNextState, current, isPlainObject } = api
