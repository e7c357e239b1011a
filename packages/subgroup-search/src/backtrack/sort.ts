const INSERTION_LIMIT = 12;

/** Sorts `items[from..to)` by their keys. Three-way quicksort, since there are often few distinct keys. */
export function sortByKeys(items: Int32Array, from: number, to: number, keys: Int32Array): void {
  let low = from;
  let high = to;
  while (high - low > INSERTION_LIMIT) {
    const a = keys[items[low + ((high - low) >> 2)]];
    const b = keys[items[(low + high) >> 1]];
    const c = keys[items[high - 1 - ((high - low) >> 2)]];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    let less = low;
    let more = high;
    for (let i = low; i < more; ) {
      const item = items[i];
      const key = keys[item];
      if (key === pivot) i++;
      else if (key < pivot) {
        items[i++] = items[less];
        items[less++] = item;
      } else {
        items[i] = items[--more];
        items[more] = item;
      }
    }
    if (less - low < high - more) {
      sortByKeys(items, low, less, keys);
      low = more;
    } else {
      sortByKeys(items, more, high, keys);
      high = less;
    }
  }
  for (let i = low + 1; i < high; i++) {
    const item = items[i];
    const key = keys[item];
    let j = i;
    for (; j > low && keys[items[j - 1]] > key; j--) items[j] = items[j - 1];
    items[j] = item;
  }
}
