const CAPACITY = 1000;

/** Remembers the results of `create`, and forgets the oldest when there are too many. */
export function cached<Value>(create: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      values.set(key, (value = create(key)));
      if (values.size > CAPACITY) values.delete(values.keys().next().value!);
    }
    return value;
  };
}
