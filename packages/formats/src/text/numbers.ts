// Rows of numbers as spreadsheets and NumPy write them. Every replacement has the length of what it replaces.
import { blank, type Source } from "./source.ts";

/** The integer that a cell such as `2.0`, `2,00` or `2E+00` stands for; any other cell as it is. */
export function plainNumber(cell: string): string {
  // `1.000` may be a thousand, so three zeros are no decimals.
  if (!/^\d+(?:[.,](?:0{0,2}|0{4,})|(?:[.,]\d+)?e\+\d{1,3})$/i.test(cell)) return cell;
  const value = Number(cell.replace(",", "."));
  return Number.isSafeInteger(value) ? String(value) : cell;
}

function shortened(cell: string): string {
  const plain = plainNumber(cell);
  return plain.length <= cell.length ? plain.padEnd(cell.length) : cell;
}

/** Rows of numbers lose their quotes, semicolons, empty rows, decimals and exponents. */
export function flattenNumberRows(source: Source): void {
  let text = source.text.replace(/^\s*sep=./, blank);
  if (/[^\d\s,;".eE+[\]]|(?<![\d.])[eE]|(?<![eE])\+/.test(text)) return;
  // Where semicolons part the cells, a comma may be the decimal point.
  if (text.includes(";")) text = text.replace(/(?<![\d,.])\d+,(?:00|\d+e\+\d+)(?=["; ]*(?:;|$))/gim, shortened);
  if (/[.+]/.test(text)) text = text.replace(/(?<![\d.])\d+(?:(?:\.\d+)?e\+\d+|\.0*(?![\d.]))/gi, shortened);
  if (text.includes("[")) {
    // NumPy prints no commas.
    source.text = /^\s*\[\[[^,]*\]\]\s*$/.test(text) ? text.replace(/\]( ?)\n (?= *\[)/g, "],$1\n") : text;
    return;
  }
  const plain = text.replace(/"|\.0+(?!\d)|^[ \t]*[,;][,; \t]*$|,{2,}(?= *$)/gm, blank);
  source.text = /\d[ \t,]+\d/.test(plain) ? plain : plain.replaceAll(";", " ");
}
