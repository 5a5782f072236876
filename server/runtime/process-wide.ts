/** One value for the whole process. The CLI and the routes are bundled apart, so a module variable would exist twice. */
export function processWide<Value>(name: string, create: () => Value): Value {
  const values = globalThis as Record<symbol, Value | undefined>;
  return (values[Symbol.for(`stowage.${name}`)] ??= create());
}

/** The same, with one value for each of some objects, such as hosts, for as long as that object lives. */
export function processWideFor<Value>(name: string, create: () => Value): (owner: object) => Value {
  const values = processWide(name, () => new WeakMap<object, Value>());
  return (owner) => {
    const value = values.get(owner) ?? create();
    values.set(owner, value);
    return value;
  };
}
