// Comments and LaTeX. Every replacement has the length of what it replaces.
import { blank, fault, isLatex, type Source } from "./source.ts";

const QUOTED: RegExp = /"[^"\n]*"|(?<![\p{L}\p{N}'])'[^'\n]*'/u;
// `#G` after Magma's prompt asks for an order, and `#N/A` is a spreadsheet's error: neither is a comment.
const LINE_COMMENT: RegExp = /(?:(?<!^> )#(?![A-Z/0]+[!?]|N\/A)|# |\/\/|(?<!\\)%|```)[^\n]*/u;
const BLOCK_COMMENT: RegExp = /\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|\(\*\s[\s\S]*?(?:\*\)|(?![\s\S]))/u;

/** Blanks the comments of GAP, Magma, Python, Julia, Mathematica and LaTeX, and Markdown's fences. */
export function blankComments(source: Source): void {
  if (!/[#%`/*]/.test(source.text)) return;
  const pattern = new RegExp(`${QUOTED.source}|${LINE_COMMENT.source}|${BLOCK_COMMENT.source}`, "gmu");
  source.text = source.text.replace(pattern, (found: string, at: number): string => {
    if (/^["']/.test(found)) return found;
    if (/^[/(]\*/.test(found) && !/\*[/)]$/.test(found)) throw fault(at, "syntax", "this comment is never closed");
    return blank(found);
  });
}

const SYMBOLS: Readonly<Record<string, string>> = {
  langle: "<",
  rangle: ">",
  lbrace: "{",
  rbrace: "}",
  "{": "{",
  "}": "}",
  infty: "∞",
  cdot: "*",
  times: "×",
  circ: "∘",
  wr: "≀",
  le: "≤",
  leq: "≤",
  leqslant: "≤",
  subset: "≤",
  subseteq: "≤",
  in: "∈",
  mid: "|",
  dots: "…",
  ldots: "…",
  cdots: "…",
  dotsc: "…",
  coloneqq: "=",
  "\\": "\n",
  item: "\n",
};
const IGNORED: RegExp =
  /^(?:[^a-zA-Z]|left|right|[bB]igg?[lrm]?|q?quad|(?:thin|en)space|(?:display|text|script)style|(?:math|text)[a-z]*|operatorname|mbox|allowbreak|nonumber|hline)$/;

function padded(text: string, found: string): string {
  return text + blank(found.slice(text.length));
}

/** A matrix becomes `(top / bottom)`, which is two-line notation. */
function matrix(_: string, open: string, body: string, close: string): string {
  return (
    padded("(", open) +
    body.replace(/\\\\|\\cr\b|\}\s*\{/g, (row: string): string => padded("/", row)) +
    padded(")", close)
  );
}

function command(found: string): string {
  const name = found.slice(1);
  if (found[0] !== "\\" || /^(?:begin|end|[hv]space|label|tag)\b/.test(name)) return blank(found);
  if (Object.hasOwn(SYMBOLS, name)) return padded(SYMBOLS[name], found);
  return IGNORED.test(name) ? blank(found) : ` ${name}`;
}

/** Rewrites LaTeX as the plain text that it prints. */
export function flattenLatex(source: Source): void {
  if (!isLatex(source.text) && !/_\{|\d~\d|\$/.test(source.text)) return;
  if (/\bCycles\[|^\s*\{\s*"/.test(source.text.slice(0, 4096))) return;
  source.text = source.text
    .replace(/(\\begin\{(?:[pb]?(?:small)?matrix|array)\}(?:\{[clr| *{}\d]{0,200}\})?)([^{}]*?)(\\end\{\w+\})/g, matrix)
    .replace(/(\\[dt]?binom\{)([^{}]*\}\s*\{[^{}]*)(\})/g, matrix)
    .replace(/_\{(\w+)\}/g, "_$1  ")
    .replace(/\\(?:begin|end|[hv]space|label|tag)\{[\w*.: -]*\}|\\[a-zA-Z]+|\\[^a-zA-Z]|[{}$&~]/g, command);
}

/** Rows of numbers from a spreadsheet lose their quotes, semicolons, empty rows and decimals. */
export function flattenNumberRows(source: Source): void {
  const text = source.text.replace(/^\s*sep=./, blank);
  if (/[^\d\s,;".]/.test(text)) return;
  const plain = text.replace(/"|\.0+(?!\d)|^[ \t]*[,;][,; \t]*$|,{2,}(?= *$)/gm, blank);
  source.text = /\d[ \t,]+\d/.test(plain) ? plain : plain.replaceAll(";", " ");
}
