interface Props {
  label: string
  columns: string[] | undefined
  rows: string[][]
}

export function Table({ label, columns, rows }: Props) {
  if (!rows.length) return null
  return (
    <div className="table" role="region" aria-label={label} tabIndex={0}>
      <table>
        {columns && (
          <thead>
            <tr>
              {columns.map((name, at) => (
                <th key={at}>{name}</th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              {row.map((field, at) => (
                <td key={at}>{field}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
