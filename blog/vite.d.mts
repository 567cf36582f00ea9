export function blogzone(): { name: string };
