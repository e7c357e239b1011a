import { inputError, type PermGroupError } from "@permgroup/perm-core";

/** A place in a text. Lines and columns count from 1; the offset is an index into the string. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** An error at a place in a text. */
export interface SyntaxFault extends PermGroupError, Position {}

export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let start = 0;
  for (let i = 0; i < offset; i++) {
    const code = text.charCodeAt(i);
    if (code !== 10 && (code !== 13 || text.charCodeAt(i + 1) === 10)) continue;
    line++;
    start = i + 1;
  }
  return { line, column: offset - start + 1, offset };
}

/** The error, with a place in its fields and at the start of its message. */
export function located(error: PermGroupError, text: string, offset: number): SyntaxFault {
  const position = positionAt(text, offset);
  error.message = `line ${position.line}, column ${position.column}: ${error.message}`;
  return Object.assign(error, position);
}

/** An input error at a place in a text. */
export function errorAt(text: string, offset: number, code: string, message: string): SyntaxFault {
  return located(inputError(code, message), text, offset);
}
