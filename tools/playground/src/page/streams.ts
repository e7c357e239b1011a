// Compression, by the browser's own streams.

/** The most bytes of one input. */
const MAX_BYTES: number = 100_000_000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`it is past this page's limit of ${MAX_BYTES / 1e6} MB`);
}

/** The bytes that come out of a stream; it is stopped if there are too many. */
export async function piped(blob: Blob, through: CompressionStream | DecompressionStream): Promise<Uint8Array> {
  const reader = blob.stream().pipeThrough(through).getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    checkSize(size);
    parts.push(next.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
