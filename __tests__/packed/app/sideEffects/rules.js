export const patchers = (builder) =>
  builder.addCase('ruled', (action) => void (action.payload += 100))
