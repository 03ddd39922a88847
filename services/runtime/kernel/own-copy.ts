/** For bytes that are kept: a small Buffer.from shares an 8 kB slab, and would keep all of it alive. */
export function ownCopy(value: string | Uint8Array): Buffer {
  const bytes = typeof value === 'string' ? Buffer.from(value) : value;
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  copy.set(bytes);
  return copy;
}
