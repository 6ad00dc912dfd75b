/** Computes a value at its first use. Schemas are built this way so that importing a module loads no library. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
