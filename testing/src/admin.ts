// A signed-in session with a real WordPress, without a browser.

export interface Login {
  /** WordPress's origin. */
  url: string;
  username: string;
  password: string;
}

export interface Session {
  /** Requests a path or URL with the session's cookies, and follows no redirect. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** Calls a REST route, such as "wp/v2/posts", as the block editor does. Rejects unless it succeeds. */
  // biome-ignore lint/suspicious/noExplicitAny: the reply of any route
  rest(method: string, route: string, body?: object): Promise<any>;
}

/** Reads the embedded WordPress's login from what `npm start` printed. */
export function loginFrom(output: string): Login {
  const [, adminUrl, username, password] = /Admin: (\S+) +user: (\S+) +password: (\S+)/.exec(output) ?? [];
  if (!adminUrl || !username || !password) throw new Error(`No admin login was printed:\n${output}`);
  return { url: new URL(adminUrl).origin, username, password };
}

export async function signIn({ url, username, password }: Login): Promise<Session> {
  const form = new URLSearchParams({ log: username, pwd: password });
  const signedIn = await fetch(`${url}/wp-login.php`, { method: "POST", body: form, redirect: "manual" });
  if (signedIn.status !== 302) throw new Error(`WordPress did not let ${username} in`);
  const cookie = signedIn.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
  const request: Session["fetch"] = (path, init) =>
    fetch(new URL(path, url), { ...init, redirect: "manual", headers: { ...init?.headers, cookie } });
  const nonce = await (await request("/wp-admin/admin-ajax.php?action=rest-nonce")).text();

  return {
    fetch: request,
    async rest(method, route, body) {
      const headers = { "x-wp-nonce": nonce, "content-type": "application/json" };
      const response = await request(`/wp-json/${route}`, { method, headers, body: JSON.stringify(body) });
      if (!response.ok) throw new Error(`${method} ${route}: ${response.status} ${await response.text()}`);
      return response.json();
    },
  };
}
