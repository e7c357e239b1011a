/** Whose fault an error is: the input's, a stated limit's, or ours. */
export type ErrorKind = "input" | "limit" | "bug";

/** An error with a stable `code`. Its message says what is wrong, where, and what to do. */
export interface PermGroupError extends Error {
  readonly name: "PermGroupError";
  readonly code: string;
  readonly kind: ErrorKind;
}

function createError(kind: ErrorKind, code: string, message: string): PermGroupError {
  return Object.assign(new Error(message), { name: "PermGroupError" as const, code, kind });
}

/** An error in what the caller gave. */
export function inputError(code: string, message: string): PermGroupError {
  return createError("input", code, message);
}

/** Valid input that is past a stated limit. */
export function limitError(code: string, message: string): PermGroupError {
  return createError("limit", code, message);
}

/** A state that the mathematics rules out. */
export function internalError(message: string): PermGroupError {
  return createError("bug", "internal", `${message}. This is a bug in permgroup; please report it with the input`);
}

/** Recognizes our errors, also those from another copy of this package. */
export function isPermGroupError(error: unknown): error is PermGroupError {
  return typeof error === "object" && error !== null && "name" in error && error.name === "PermGroupError";
}
