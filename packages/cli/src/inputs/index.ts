export { flag, named, optional, several } from "./combinators.ts";
export type { TableOrGroup } from "./kinds.ts";
export { element, elementLists, elements, file, group, point, pointLists, points, tableOrGroup } from "./kinds.ts";
export { choice, integer, integers, method, toggle, word } from "./settings.ts";
