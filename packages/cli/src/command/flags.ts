// The flags that do not belong to one operation.

import { named } from "../inputs/combinators.ts";
import { choice, integer, optional, several, toggle, word } from "../inputs/index.ts";
import type { Input } from "../inputs/input.ts";
import { seconds } from "../inputs/settings.ts";

export type Inputs = Readonly<Record<string, Input<unknown>>>;
export type ValuesOf<Declared> = { [Key in keyof Declared]: Declared[Key] extends Input<infer Value> ? Value : never };

export const commonFlags = {
  json: toggle("print the result as JSON, with points counted from 0"),
  noGenerators: toggle("leave the generators of subgroups out of the result"),
  output: optional(named("FILE", word("write the result to a file, which is replaced only when it is complete"))),
  table: toggle("the input is a Cayley table"),
  from: optional(choice("the number of the first point, in the input and in text output", ["0", "1"])),
  cycles: toggle("read a bare list such as [[0,1],[2,3]] as cycles, not as images"),
  pick: optional(several(named("NAME", word("which group to read from a text that has several: a name or a number")))),
  seed: optional(integer("changes the time and the generators chosen, never an answer"), 1),
  jobs: optional(integer("the most threads for a long proof or search", 1, 1024), 1),
  timeLimit: optional(seconds("stop with status 3 after this time")),
  quiet: toggle("print no warnings and no progress"),
} satisfies Inputs;

export type CommonFlags = ValuesOf<typeof commonFlags>;

export const batchInputs = {
  file: optional({
    ...named("FILE", word("the requests, one JSON object on each line; without it, standard input")),
    flag: false,
  }),
  jobs: optional(integer("the number of worker threads", 1, 1024), 1),
  output: optional(named("FILE", word("write the responses to a file"))),
  resume: toggle("with --output: keep the responses in that file, and skip the requests that they answer"),
  timeLimit: optional(seconds("the time allowed for each request")),
  noGenerators: toggle('as if each request said "generators": false'),
  seed: optional(integer("the seed for requests without one"), 1),
  quiet: toggle("print no progress"),
} satisfies Inputs;

export type BatchSettings = ValuesOf<typeof batchInputs>;

export const completionInputs = { shell: { ...choice("the shell", ["bash", "zsh"]), flag: false } } satisfies Inputs;
