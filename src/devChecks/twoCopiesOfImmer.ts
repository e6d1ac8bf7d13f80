export function twoCopiesOfImmer(type: string, suitsToolkit: boolean): string | undefined {
  if (suitsToolkit) return
  return `Two copies of immer are loaded, and the Toolkit's cannot draft this "${type}": it holds a Map, a Set or a cycle, or is very deep. So the Toolkit's \`current\` and \`original\` may misread its draft. Keep one immer (see \`npm ls immer\`), or pass \`{ draft: false }\`.`
}
