/** Like `Map.groupBy`, which Node 20 lacks. Values with no key are left out. */
export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K | undefined): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (key !== undefined) (groups.get(key) ?? groups.set(key, []).get(key))?.push(value);
  }
  return groups;
}
