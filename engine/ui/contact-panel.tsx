import type { ReactNode } from "react";
import type { Link } from "../model/content";
import { FormError } from "./form-error";
import { useStrings } from "./site-context";
import { Title } from "./title";

interface ContactPanelProps {
  post: Link;
  error: string;
  /** The post on WordPress, where that may take what the blog could not send. */
  ownPage?: string;
  /** The form as it was filled in, or else only what was typed into it. */
  form: string | string[];
}

/** A post's form on a page of its own, to try again after an error. */
export function ContactPanel({ post, error, ownPage, form }: ContactPanelProps): ReactNode {
  const { contact: text, backToPost } = useStrings();
  return (
    <>
      <div className="form-page">
        <h1>
          <a href={post.path}>{post.title ? <Title of={post} /> : backToPost}</a>
        </h1>
        <FormError error={error} />
        {ownPage && (
          <p className="own-page">
            <a href={ownPage} target="_blank" rel="noopener">
              {text.ownPage}
            </a>
          </p>
        )}
        {Array.isArray(form) && (
          <label className="field">
            {text.typed}
            <textarea rows={10} readOnly value={form.join("\n\n")} />
          </label>
        )}
      </div>
      {/* biome-ignore lint/security/noDangerouslySetInnerHtml: sanitised by html/forms/ */}
      {!Array.isArray(form) && <div className="content" dangerouslySetInnerHTML={{ __html: form }} />}
    </>
  );
}
