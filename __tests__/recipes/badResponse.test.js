import { expect, test, vi } from 'vitest'
import { feeStore } from './feeStore'
import { addFee, checked, product } from './fees'
import { serve } from './server'
import { api } from './stockSlice'

const validate = (value) => (value ? { value } : { issues: [{ message: 'No product' }] })
const responseSchema = { '~standard': { version: 1, vendor: 'test', validate } }

test.each([
  ['no check', {}, 'pending', 101],
  ['transformResponse', { transformResponse: checked }, 'rejected', 102],
  ['responseSchema', { responseSchema }, 'rejected', 102],
])('a null from the server, with %s', async (_, check, status, teaAfterInvalidation) => {
  const fields = { transformResponse: undefined, responseSchema: undefined, ...check }
  api.enhanceEndpoints({
    addTagTypes: ['Prices'],
    endpoints: {
      product: { providesTags: (_data, _error, id) => [{ type: 'Prices', id }], ...fields },
    },
  })
  let price = 1
  serve((path) => (path.endsWith('tea') ? { price: price++ } : null))
  const { dispatch, getState } = feeStore(addFee)
  // The Toolkit logs what a check throws.
  vi.spyOn(console, 'error').mockImplementation(() => {})

  await dispatch(product.initiate('tea'))
  await dispatch(product.initiate('jam')).catch(() => {})
  dispatch(api.util.invalidateTags([{ type: 'Prices', id: 'tea' }]))
  await Promise.allSettled(dispatch(api.util.getRunningQueriesThunk()))

  const [jam, tea] = ['jam', 'tea'].map((id) => product.select(id)(getState()))
  expect([jam.status, tea.data.price]).toEqual([status, teaAfterInvalidation])
})
