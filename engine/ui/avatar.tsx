/** A name's first letter in a circle: no request to another origin. */
export function Avatar({ name }: { name: string }) {
  return (
    <span className="avatar" aria-hidden="true">
      {name.match(/[\p{L}\p{N}]/u)?.[0].toUpperCase()}
    </span>
  );
}
