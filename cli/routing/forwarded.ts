/** The blog's path, from the destinations of rewrites: the one that goes to the same origin as /_next. */
export function forwardedBasePath(destinations: string[]): string {
  const zones = destinations.flatMap((destination) => /^(.*)\/_next\//.exec(destination)?.[1] ?? []);
  for (const destination of destinations) {
    const [, origin = "", path = ""] =
      /^(https?:\/\/[^/]+)((?:\/[a-z\d][\w-]*)+)(?::rest|\$1)$/.exec(destination) ?? [];
    if (zones.includes(origin)) return path;
  }
  return "/blog";
}
