import { type Context, inverse, type Partition, type Permutation, partitionOf } from "@permgroup/perm-core";

/** A partition whose cells can be split. Cell c is `points[starts[c]..ends[c])`, with its marked points in front. */
interface Splittable {
  count: number;
  readonly cellOf: Int32Array;
  readonly points: Int32Array;
  readonly places: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly marked: Int32Array;
}

function splittable({ count, cellOf, points, starts }: Partition): Splittable {
  const size = points.length;
  const [from, to] = [new Int32Array(size), new Int32Array(size)];
  from.set(starts.subarray(0, count));
  to.set(starts.subarray(1));
  const places = inverse(points as Permutation);
  const marked = new Int32Array(size);
  return { count, cellOf: cellOf.slice(), points: points.slice(), places, starts: from, ends: to, marked };
}

function mark({ cellOf, points, places, starts, marked }: Splittable, point: number): void {
  const front = starts[cellOf[point]] + marked[cellOf[point]]++;
  const displaced = points[front];
  points[places[point]] = displaced;
  places[displaced] = places[point];
  points[front] = point;
  places[point] = front;
}

/** Separates a cell's marked points from the others. The smaller part becomes a new cell. */
function split(partition: Splittable, cell: number): void {
  const { cellOf, points, starts, ends, marked } = partition;
  const cut = starts[cell] + marked[cell];
  marked[cell] = 0;
  if (cut === ends[cell]) return;
  const fresh = partition.count++;
  if (cut - starts[cell] <= ends[cell] - cut) [starts[fresh], ends[fresh], starts[cell]] = [starts[cell], cut, cut];
  else [starts[fresh], ends[fresh], ends[cell]] = [cut, ends[cell], cut];
  for (let i = starts[fresh]; i < ends[fresh]; i++) cellOf[points[i]] = fresh;
}

/**
 * The coarsest refinement whose cells the generators permute, by Hopcroft's method: each cell, once, splits the others
 * by its images. A point enters a new cell only when its cell halves, so the cost is generators × size × log size.
 */
export function compatibleRefinement(
  colors: Partition,
  generators: readonly Permutation[],
  context: Context,
): Partition {
  const partition = splittable(colors);
  const { cellOf, points, starts, ends, marked } = partition;
  const splitter = new Int32Array(points.length);
  const touched = new Int32Array(points.length);
  for (let cell = 0; cell < partition.count; cell++) {
    if (cell % 1024 === 0) context.checkpoint();
    const size = ends[cell] - starts[cell];
    for (let i = 0; i < size; i++) splitter[i] = points[starts[cell] + i];
    for (const g of generators) {
      let count = 0;
      for (let i = 0; i < size; i++) {
        const image = g[splitter[i]];
        if (marked[cellOf[image]] === 0) touched[count++] = cellOf[image];
        mark(partition, image);
      }
      for (let i = 0; i < count; i++) split(partition, touched[i]);
    }
  }
  return partitionOf(cellOf, partition.count);
}
