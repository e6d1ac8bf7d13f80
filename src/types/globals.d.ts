// All that the source needs of its host. With these in place of Node's types, and ES2017 as `lib`,
// the compiler keeps newer built-ins out.
declare const process: { env: { NODE_ENV?: string } }
declare const console: { log: (message: string) => void; warn: (message: string) => void }
