import { type Failure, failureOf } from "./errors.ts";
import { writeAll } from "./output.ts";

const STATUS: Readonly<Record<Failure["kind"], number>> = { bug: 1, input: 2, limit: 3 };

/** Prints an error, and returns the exit status for it. */
export function reportFailure(error: unknown): number {
  const { kind, message } = failureOf(error);
  writeAll(2, `permgroup: ${message}\n`);
  return STATUS[kind];
}
