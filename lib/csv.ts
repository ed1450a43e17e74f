type Cell = string | number | null;

// Spreadsheets run a cell that starts with one of these, also after spaces and in their full-width forms.
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

function toField(cell: Cell): string {
  if (cell === null) return "";
  if (typeof cell === "number") return String(cell);
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  // Semicolons and tabs separate cells in some regions' spreadsheets.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 text. Pass amounts as numbers: text that starts with a minus sign gets a leading apostrophe. */
export function toCsv(rows: Cell[][]): string {
  return rows.map((row) => `${row.map(toField).join(",")}\r\n`).join("");
}
