// The loops that every full product goes through. They check nothing and allocate nothing.

/** Sets `out` to `a` followed by `b`. `out` may be `a`, and both may be any list of points. Cost: their length. */
export function multiplyInto(out: Int32Array, a: Int32Array, b: Int32Array): void {
  const length = out.length;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    const p = b[a[i]];
    const q = b[a[i + 1]];
    const r = b[a[i + 2]];
    const s = b[a[i + 3]];
    out[i] = p;
    out[i + 1] = q;
    out[i + 2] = r;
    out[i + 3] = s;
  }
  for (; i < length; i++) out[i] = b[a[i]];
}

/** Sets `out`, another array than `a`, to the inverse of `a`. */
export function invertInto(out: Int32Array, a: Int32Array): void {
  for (let i = 0; i < out.length; i++) out[a[i]] = i;
}

/** Sets `out`, another array than `a` and `by`, to by⁻¹ · a · by. */
export function conjugateInto(out: Int32Array, a: Int32Array, by: Int32Array): void {
  for (let i = 0; i < out.length; i++) out[by[i]] = by[a[i]];
}
