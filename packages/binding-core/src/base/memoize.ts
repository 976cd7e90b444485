import { limits } from './limits.js';

/** Caches a function of text. Keys may come from data, so the oldest entry makes room for a new one. */
export function memoize<T>(make: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      value = make(key);
      if (cache.size >= limits.cacheSize) cache.delete(cache.keys().next().value as string);
      cache.set(key, value);
    }
    return value;
  };
}
