/** One value for the whole process. The server, the cache handler and the routes are bundled apart, so module state is not. */
export function processState<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`blogzone.${name}`);
  holder[key] ??= create();
  return holder[key] as T;
}
