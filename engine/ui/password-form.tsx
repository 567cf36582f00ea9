import { LIMITS } from "../model/limits";
import { unlockedPath, unlockPath } from "../model/urls";
import type { PostLink } from "../model/views";
import { FormError } from "./form-error";
import { PostFields } from "./post-fields";
import { useStrings } from "./site-context";
import { Title } from "./title";

export function PasswordForm({ post, error }: { post: PostLink; error?: string }) {
  const text = useStrings().password;
  return (
    <form className="password-form" method="post" action={unlockPath()}>
      <h2>{text.title}</h2>
      <p>{text.prompt}</p>
      <FormError error={error} />
      <PostFields id={post.id} post={post} />
      <label className="field">
        {text.label}
        <input name="password" type="password" autoComplete="off" maxLength={LIMITS.passwordLength} required />
      </label>
      <button className="button" type="submit">
        {text.submit}
      </button>
    </form>
  );
}

/** The form on a page of its own, to try again. */
export function PasswordPanel({ post, error }: { post: PostLink; error?: string }) {
  return (
    <div className="form-page">
      <h1>
        <Title of={post} />
      </h1>
      <PasswordForm post={post} error={error} />
    </div>
  );
}

/** For the <head>. The locked page is the same for everyone, so it is the browser that asks whether to move on. */
export function MoveOnIfUnlocked({ id }: { id: number }) {
  const path = unlockedPath(id);
  const check = `${path}?check`;
  return (
    <>
      <script>{`fetch("${check}",{redirect:"manual"}).then(r=>r.type=="opaqueredirect"&&location.replace("${path}"+location.hash),()=>{})`}</script>
      <noscript>
        <meta httpEquiv="refresh" content={`0;url=${check}`} />
      </noscript>
    </>
  );
}
