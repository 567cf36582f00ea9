import { LatestPosts } from "../latest-posts";
import { signIn, signOut, useVisitor } from "../session";
import { BLOG_PATH } from "../theme/blog-path";
import { useTitle } from "../use-title";
import { WhatsNew } from "../whats-new";
import { ZoneLink } from "../zone-link";

export function Dashboard() {
  const visitor = useVisitor();
  useTitle("Dashboard");
  return (
    <>
      <div className="column-page grid items-start gap-x-16 gap-y-10 pt-10 sm:pt-20 md:grid-cols-2">
        <div className="grid gap-4">
          <h1 className="headline text-display">Dashboard</h1>
          <p className="text-lead text-pretty text-muted">
            Your app goes here. This page loads on demand, works offline, and shares its sign-in with the blog.
          </p>
          <WhatsNew />
        </div>
        <section className="grid gap-4 rounded-(--radius) bg-surface p-6 sm:p-10">
          {visitor ? <Welcome name={visitor} /> : <SignInForm />}
        </section>
      </div>
      {visitor && <LatestPosts />}
    </>
  );
}

function Welcome({ name }: { name: string }) {
  return (
    <>
      <h2 className="headline text-heading">Welcome, {name}</h2>
      <p className="leading-relaxed text-muted">
        The home page now brings you here. The blog’s header knows that you are signed in, though everyone gets the same
        cached page.
      </p>
      <div className="mt-2 flex flex-wrap gap-3">
        <ZoneLink className="button" href={BLOG_PATH}>
          Open the blog
        </ZoneLink>
        <button className="button quiet" type="button" onClick={signOut}>
          Sign out
        </button>
      </div>
    </>
  );
}

function SignInForm() {
  return (
    <form className="grid gap-4" action={(form) => signIn(String(form.get("name")).trim())}>
      <h2 className="headline text-heading">Try signing in</h2>
      <p className="leading-relaxed text-muted">This is a demo: it sets a cookie, and any name will do.</p>
      <label className="field">
        Your name
        <input name="name" autoComplete="given-name" maxLength={60} pattern=".*\S.*" required />
      </label>
      <button className="button mt-2 justify-self-start" type="submit">
        Sign in
      </button>
    </form>
  );
}
