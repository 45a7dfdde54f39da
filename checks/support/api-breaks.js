import ts from 'typescript'

/** Takes an API report apart: each declaration has a head, and parts that a later one may add to. */
function declarationsOf(report) {
  const file = ts.createSourceFile('report.d.ts', report, ts.ScriptTarget.Latest, true)
  const textOf = (node) => node.getText().replace(/\s+/g, ' ')
  return file.statements
    .filter((node) => !ts.isImportDeclaration(node))
    .map((node) => {
      const isUnion = ts.isTypeAliasDeclaration(node) && ts.isUnionTypeNode(node.type)
      const parts = isUnion ? node.type.types : node.members
      const required = ts.isInterfaceDeclaration(node) ? parts.filter((p) => !p.questionToken) : []
      const head = report.slice(node.getStart(), parts?.pos ?? node.end)
      return {
        head: head.replace(/\s+/g, ' ').trim(),
        parts: parts?.map(textOf) ?? [],
        required: required.map(textOf),
      }
    })
}

/**
 * Lists what keeps `released` from being a subset of `today`: whatever is gone or reads differently,
 * and each new required member of an interface, which a user's own implementation would lack.
 */
export function breaksBetween(released, today) {
  const current = declarationsOf(today)
  // A new interface that adds only optional members to another can stand for it, either way round.
  for (const { head, required } of [...current]) {
    const [, name, base] = head.match(/interface (\w+) extends (\w+) \{$/) ?? []
    if (!name || required.length) continue
    const withBase = (each) => ({ ...each, head: each.head.replace(`: ${name};`, `: ${base};`) })
    current.push(...current.map(withBase))
  }
  return declarationsOf(released).flatMap(({ head, parts }) => {
    const match = current.find((each) => each.head === head || each.head === `export ${head}`)
    if (!match) return [`Gone: ${head}`]
    return [
      ...parts.filter((part) => !match.parts.includes(part)).map((p) => `Gone: ${head} ${p}`),
      ...match.required.filter((part) => !parts.includes(part)).map((p) => `New: ${head} ${p}`),
    ]
  })
}
