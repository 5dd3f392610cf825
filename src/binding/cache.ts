const CAPACITY = 1000;

/** Remembers the results of `create`, and forgets the oldest when there are too many. */
export function cached<Value>(create: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  // A loop asks for the same key again and again, and a comparison is quicker than a look-up.
  let latestKey = '';
  let latestValue: Value | undefined;
  return (key) => {
    if (key === latestKey && latestValue !== undefined) return latestValue;
    let value = values.get(key);
    if (value === undefined) {
      values.set(key, (value = create(key)));
      if (values.size > CAPACITY) values.delete(values.keys().next().value!);
    }
    latestKey = key;
    latestValue = value;
    return value;
  };
}
