/** A partition that only gets coarser: each point's parent, or minus the size of its class at a root. */
export type UnionFind = Int32Array;

export function unionFind(size: number): UnionFind {
  return new Int32Array(size).fill(-1);
}

/** The root of a point's class. Near-constant time. */
export function findRoot(classes: UnionFind, point: number): number {
  let at = point;
  for (let parent = classes[at]; parent >= 0; parent = classes[at]) {
    const grandparent = classes[parent];
    if (grandparent < 0) return parent;
    classes[at] = grandparent;
    at = grandparent;
  }
  return at;
}

export function classSize(classes: UnionFind, point: number): number {
  return -classes[findRoot(classes, point)];
}

/** Merges the classes of two points. Returns the root that ceased to be one, or −1 if they were one class. */
export function unite(classes: UnionFind, a: number, b: number): number {
  const first = findRoot(classes, a);
  const second = findRoot(classes, b);
  if (first === second) return -1;
  const kept = classes[first] <= classes[second] ? first : second;
  const lost = first + second - kept;
  classes[kept] += classes[lost];
  classes[lost] = kept;
  return lost;
}

/** Merges every point with its image, and returns the number of classes lost. */
export function uniteCycles(classes: UnionFind, g: Int32Array): number {
  let merges = 0;
  for (let point = 0; point < g.length; point++) {
    if (g[point] !== point && unite(classes, point, g[point]) >= 0) merges++;
  }
  return merges;
}
