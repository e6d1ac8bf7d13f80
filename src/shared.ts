// `import` and `require` get a build each, since each may meet another build of the Toolkit. These
// modules hold state, so they are built once for both, with the errors that they throw. They must
// import no package.
export * from './actions/markMemory'
export * from './actions/rejectionCount'
export * from './actions/running'
export * from './errors'
export * from './patchers/registry'
