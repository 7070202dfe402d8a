/** Remembers the latest results of a pure function, so that memory stays flat however far one flies. */
export function memo<Value>(capacity: number, make: (index: number) => Value): (index: number) => Value {
  const kept = new Map<number, Value>();
  return (index) => {
    let value = kept.get(index);
    if (value === undefined) {
      value = make(index);
      if (kept.size >= capacity) kept.delete(kept.keys().next().value!);
      kept.set(index, value);
    }
    return value;
  };
}
