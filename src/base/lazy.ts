/** Computes a value on first use. Heavy libraries load this way, so that a run pays only for what it needs. */
export function once<T>(compute: () => T): () => T {
  let cache: { value: T } | undefined;
  return (): T => {
    cache ??= { value: compute() };
    return cache.value;
  };
}

/** Computes a value once for each object, and lets it go with the object. */
export function oncePer<K extends object, T>(compute: (key: K) => T): (key: K) => T {
  const cache = new WeakMap<K, T>();
  return (key: K): T => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as T;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}
