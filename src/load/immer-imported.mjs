// Lets a CommonJS module reach immer's ES build.
export * from 'immer'
