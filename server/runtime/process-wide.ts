/** One value for the whole process. The CLI and the routes are bundled apart, so a module variable would exist twice. */
export function processWide<Value>(name: string, create: () => Value): Value {
  const values = globalThis as Record<symbol, Value | undefined>;
  return (values[Symbol.for(`stowage.${name}`)] ??= create());
}
