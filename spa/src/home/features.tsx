const FEATURES = [
  {
    audience: "For editors",
    title: "Nothing new to learn",
    text: "Write in WordPress as always. Preview opens the real page on your domain, and Publish is live in seconds.",
  },
  {
    audience: "For readers",
    title: "A whole blog",
    text: "Archives, search, comments and feeds, in light and dark. All of it works with JavaScript off.",
  },
  {
    audience: "For search engines",
    title: "One address for each page",
    text: "Yoast’s metadata arrives in the first response, on your domain. Old slugs and dated links redirect.",
  },
  {
    audience: "For developers",
    title: "Two apps that deploy alone",
    text: "Your app stays a static bundle. One routing file sends /blog to a cached Next.js zone.",
  },
  {
    audience: "For whoever is on call",
    title: "Up when WordPress is not",
    text: "Pages that were served before are still served through an outage, and after a restart.",
  },
  {
    audience: "For release day",
    title: "A check before you ship",
    text: "One script tests canonicals, redirects, the sitemap and the service worker, and names the fix.",
  },
];

export function Features() {
  return (
    <section className="column-page mt-20 sm:mt-32">
      <h2 className="headline max-w-2xl text-title">Everyone keeps the tools they like</h2>
      <ul className="mt-10 grid gap-x-8 gap-y-10 sm:grid-cols-2 lg:grid-cols-3">
        {FEATURES.map(({ audience, title, text }) => (
          <li key={title} className="grid content-start gap-2.5 border-t border-line pt-5">
            <p className="eyebrow">{audience}</p>
            <h3 className="headline text-[1.4375rem] leading-tight">{title}</h3>
            <p className="leading-relaxed text-muted">{text}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
