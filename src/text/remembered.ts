/** A function that works out its value for each key only once. */
export function remembered<Key, Value>(find: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key);
    if (value !== undefined || known.has(key)) return value as Value;
    known.set(key, find(key));
    return known.get(key) as Value;
  };
}
