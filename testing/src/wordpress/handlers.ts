import { type HttpHandler, HttpResponse, http } from "msw";
import { postCommentForm, postPassword, postRestComment } from "./commenting";
import { postFeedback } from "./contact-form";
import { frontEnd, htmlPage } from "./front-end";
import { UPLOADS_PATH } from "./links";
import { answerPageRequest } from "./own-page";
import { Query, RestError } from "./rest/query";
import { dispatch, restRoute } from "./rest/router";
import { isCurrentPlugin } from "./rest/versions";
import type { Site } from "./site";
import { upload } from "./uploads";

/** msw handlers that answer for the site at `site.settings.url`. */
export function createHandlers(site: Site): HttpHandler[] {
  const { url } = site.settings;
  const isForPlugin = ({ method, headers }: Request): boolean =>
    method === "POST" && headers.has("x-blogzone-page") && isCurrentPlugin(site);
  return [
    http.post(`${url}/*`, ({ request }) => (isForPlugin(request) ? answerPageRequest(site, request) : undefined)),
    http.get<{ file: string }>(`${url}${UPLOADS_PATH}/:file`, ({ params }) => upload(site, params.file)),
    http.post(`${url}/wp-comments-post.php`, ({ request }) => postCommentForm(site, request)),
    http.post(`${url}/wp-login.php`, ({ request }) => postPassword(request)),
    http.all(`${url}/*`, ({ request }) => rest(site, request) ?? frontEnd(site, new URL(request.url))),
    http.all(url, ({ request }) => rest(site, request) ?? frontEnd(site, new URL(request.url))),
  ];
}

function rest(site: Site, request: Request): Response | Promise<Response> | undefined {
  const url = new URL(request.url);
  const route = restRoute(url);
  if (route === undefined) return undefined;
  if (site.settings.permalinks === "plain" && !url.searchParams.has("rest_route")) return undefined;

  const login = checkLogin(site, request);
  if (site.settings.credentials && login !== "valid" && !route.startsWith("/blogzone/v1/preview/")) {
    const code = login === "wrong" ? "incorrect_password" : "rest_not_logged_in";
    return HttpResponse.json(new RestError(401, code, "Only members may use this API.").toJSON(), { status: 401 });
  }
  if (request.method === "POST" && route === "/contact-form-7/v1/contact-forms/5/feedback")
    return postFeedback(site, request);
  if (request.method === "POST" && route === "/wp/v2/comments") {
    return postRestComment(site, request, login === "valid");
  }
  if (site.settings.yoast && route === "/yoast/v1/get_head" && url.searchParams.has("_fields")) {
    site.phpErrors.push("Cannot use object of type stdClass as array");
    return htmlPage("Error", "<p>This site has a critical error.</p>", 500);
  }
  const query = new Query(site, url.searchParams, login === "valid");
  const { body, status, headers } = dispatch(route, query);
  // PHP escapes slashes, which makes its JSON longer than JavaScript's.
  return new HttpResponse(JSON.stringify(body).replaceAll("/", "\\/"), {
    status,
    headers: { "content-type": "application/json; charset=UTF-8", "x-robots-tag": "noindex", ...headers },
  });
}

function checkLogin({ settings: { credentials } }: Site, request: Request): "none" | "wrong" | "valid" {
  const encoded = /^Basic (.+)$/.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!encoded || !credentials) return "none";
  const [username, password = ""] = Buffer.from(encoded, "base64").toString().split(":");
  // WordPress shows an application password in groups, and ignores the spaces.
  const matches = password.replaceAll(" ", "") === credentials.password.replaceAll(" ", "");
  return username === credentials.username && matches ? "valid" : "wrong";
}
