// `permgroup batch`: requests go to worker threads as they come, and responses go out in the same order.
import type { Readable } from "node:stream";
import { inputError } from "@permgroup/perm-core";
import type { BatchSettings } from "../command/flags.ts";
import { failureOf, outOfMemory, reasonOf } from "../runtime/errors.ts";
import { tooLarge } from "../runtime/load.ts";
import { fs } from "../runtime/node.ts";
import { writeAll } from "../runtime/output.ts";
import { onInterrupt, statusLine } from "../runtime/status-line.ts";
import { watchMemory } from "../runtime/threads.ts";
import { type Lane, lane } from "./lane.ts";
import { idOf, isBlank, type Line, linesOf } from "./lines.ts";
import { openResponses, type Responses } from "./responses.ts";
import { type Body, errorBody } from "./worker.ts";

/** How many responses for each thread may wait behind a slow one. This is what keeps memory flat. */
const BACKLOG: number = 256;

function openRequests(file?: string): Readable {
  if (file === undefined || file === "-") return process.stdin;
  try {
    return fs.createReadStream(file, { fd: fs.openSync(file, "r") });
  } catch (error) {
    throw inputError("unreadable-file", `cannot read ${file}: ${reasonOf(error)}`);
  }
}

/** Returns false if the reader has gone. */
function writeResponse(descriptor: number, id: string, body: Body): boolean {
  const parts = body.length === 1 ? [`{"id":${id},${body[0]}}\n`] : [`{"id":${id},`, ...body, "}\n"];
  return parts.every((part: string | Uint8Array): boolean => writeAll(descriptor, part));
}

function isAnswered({ answered }: Responses, id: string): boolean {
  const count = answered.get(id) ?? 0;
  if (count > 1) answered.set(id, count - 1);
  else answered.delete(id);
  return count > 0;
}

/** Hands out idle lanes; a request takes the one that was used last, whose code is warm. */
function pool(jobs: number): { take(): Promise<Lane>; give(free: Lane): void } {
  const idle = Array.from({ length: jobs }, lane);
  const busy = new Set<Lane>();
  let wake: (() => void) | undefined;
  // Which request fills the memory is not known; the one that has run longest is the likeliest.
  watchMemory((): void => busy.values().next().value?.abort(outOfMemory()));
  return {
    async take(): Promise<Lane> {
      if (idle.length === 0) {
        await new Promise((resolve: (value?: undefined) => void): void => {
          wake = resolve;
        });
      }
      const taken = idle.pop() as Lane;
      busy.add(taken);
      return taken;
    },
    give(free: Lane): void {
      busy.delete(free);
      idle.push(free);
      wake?.();
    },
  };
}

async function answerAll(
  lines: AsyncIterable<Line>,
  responses: Responses,
  settings: BatchSettings,
  write: (id: string, body: Body) => void,
): Promise<void> {
  const { jobs, seed, timeLimit, noGenerators } = settings;
  const lanes = pool(jobs);
  const backlog: Promise<void>[] = [];
  try {
    for await (const line of lines) {
      if (isBlank(line)) continue;
      const id = idOf(line);
      if (isAnswered(responses, id)) continue;
      if (backlog.length >= BACKLOG * jobs) await backlog.shift();
      const taken = await lanes.take();
      const asked = line.tooLong
        ? Promise.resolve(errorBody(failureOf(tooLarge())))
        : taken.ask({ line: line.bytes, defaults: { seed, timeLimit, noGenerators } });
      const body = asked.finally((): void => lanes.give(taken));
      backlog.push(Promise.all([body, backlog.at(-1)]).then(([ready]: [Body, unknown]): void => write(id, ready)));
    }
  } finally {
    await backlog.at(-1);
  }
}

export async function runBatch(settings: BatchSettings): Promise<void> {
  const requests = openRequests(settings.file);
  const responses = await openResponses(settings);
  const line = statusLine(settings.quiet || (requests === process.stdin && process.stdin.isTTY === true));
  onInterrupt(line.stop);
  let done = 0;
  line.set({ task: "requests answered", done });
  try {
    // A closed pipe or a full disk ends the run at once, even while it waits for input.
    await new Promise((stop: (value?: unknown) => void, fail: (error: unknown) => void): void => {
      function write(id: string, body: Body): void {
        if (responses.descriptor === 1) line.erase();
        try {
          if (!writeResponse(responses.descriptor, id, body)) stop();
        } catch (error) {
          fail(error);
        }
        line.set({ task: "requests answered", done: ++done });
      }
      answerAll(linesOf(requests, settings.file ?? "standard input"), responses, settings, write).then(stop, fail);
    });
    responses.close();
  } finally {
    line.stop();
  }
}
