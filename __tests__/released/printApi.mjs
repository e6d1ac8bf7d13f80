// Prints the built declarations without their comments. After a meant change to the API, run:
//   npm run build && node __tests__/released/printApi.mjs > __tests__/released/api.txt
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import ts from 'typescript'

const path = join(import.meta.dirname, '../../dist/index.d.mts')
const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest)
const printer = ts.createPrinter({ removeComments: true })

const nameOf = (statement) =>
  (statement.declarationList?.declarations[0] ?? statement).name?.text ?? ''

// By name, so that moving code is no change. Imports and exports come first, and overloads keep their order.
const declarations = file.statements
  .toSorted((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'))
  .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, file))

const style = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 100 }
process.stdout.write(await format(declarations.join('\n\n'), style))
