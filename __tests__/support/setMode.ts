// Set before any library loads: the Toolkit picks its build by it.
process.env.NODE_ENV = Reflect.get(globalThis, 'MODE')
