import { useUnread } from "./lib/blog-client";

export function WhatsNew() {
  const { posts, unread, markRead } = useUnread({ limit: 5 });
  return (
    <details className="whats-new" onToggle={markRead}>
      <summary>What’s new {unread > 0 && <b>{unread} unread</b>}</summary>
      {posts.map(({ id, path, title, published }) => (
        <a key={id} href={path}>
          {title || "Untitled"} <time dateTime={published.utc}>{published.label}</time>
        </a>
      ))}
      {posts.length === 0 && <p>There is nothing to show just now.</p>}
    </details>
  );
}
