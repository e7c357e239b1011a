/** A label as a cell of CSV. An apostrophe keeps a spreadsheet from running it as a formula; `readTable` removes it. */
export function formatCsvCell(label: string): string {
  const text = /^[-=+@\t\r]/.test(label) && !/^-\d+$/.test(label) ? `'${label}` : label;
  return /[",;|#%()\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
