export { flag, named, optional, several } from "./combinators.ts";
export type { FileFormat } from "./file.ts";
export { file } from "./file.ts";
export { element, elements, group, groupInParts } from "./groups.ts";
export { point, pointLists, points } from "./points.ts";
export { choice, integer, integers, method, toggle, word } from "./settings.ts";
export type { TableOrGroup } from "./table-or-group.ts";
export { elementLists, tableOrGroup } from "./table-or-group.ts";
