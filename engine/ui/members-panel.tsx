import { useStrings } from "./site-context";

/** Nobody signs in on the blog, so members go on to WordPress's own page. It looks like the password's form. */
export function MembersPanel({ url }: { url: string }) {
  const text = useStrings().members;
  return (
    <aside className="password-form members">
      <h2>{text.title}</h2>
      <p>{text.prompt}</p>
      <a className="button" href={url}>
        {text.link}
      </a>
    </aside>
  );
}
