import { createHash } from "node:crypto";

/** A short, stable name for some content. */
export const digest = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 24);

/** The digest of many pieces, which are never held as one text. */
export function digestOfAll<T>(items: Iterable<T>, textOf: (item: T) => string): string {
  const hash = createHash("sha256");
  for (const item of items) hash.update(textOf(item));
  return hash.digest("hex").slice(0, 24);
}

/** A file name for a key of any length. It is not collision-proof against an adversary, but spares hooks `node:crypto`. */
export function shortName(key: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of key) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0) ?? 0)) * 0x100000001b3n);
  }
  return hash.toString(36);
}
