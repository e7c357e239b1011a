import type { Suite } from "../../suite.ts";
import { fixedSeriesSuite } from "./fixed-series.ts";
import { hardSuite } from "./hard.ts";
import { automorphismSuite, isomorphismSuite } from "./small-groups.ts";

export const suites: Suite[] = [isomorphismSuite, automorphismSuite, hardSuite, fixedSeriesSuite];
