/** A number in [0, 1) that looks random and depends only on its inputs (FNV-1a, then mixed). */
export function spread(...parts: (string | number)[]): number {
  const text = parts.join(' ');
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}
