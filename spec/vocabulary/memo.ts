const MAX_ENTRIES = 100_000;

/** Remembers a pure function's answers. It forgets them all when full, so that memory stays bounded. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size >= MAX_ENTRIES) known.clear();
      known.set(key, value);
    }
    return value;
  };
}
