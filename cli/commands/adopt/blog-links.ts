// The SPA's router cannot render the blog: a route would hide it, and a router link would never ask the server.
import type { Node } from "@babel/types";
import type { Plan } from "../../edit/plan";
import { nameOf, ownValue, Script, spanOf, stringOf } from "../../edit/script";
import type { Spa } from "../../edit/spa";
import { Uneditable } from "../../edit/text";

const ROUTE = (path: string): string => `a route for ${path}. Remove it: the zone serves that path.`;
const LINK = (path: string): string =>
  `a router link to ${path}, which stays in the SPA. Use <a href="${path}">, or add reloadDocument.`;
const NAVIGATION = (path: string): string =>
  `a router navigation to ${path}, which stays in the SPA. Use location.assign("${path}").`;

export function reportBlogLinks(plan: Plan, spa: Spa): void {
  for (const name of spa.sources) {
    const text = plan.read(name);
    if (!RegExp(`["'\`]/?${plan.basePath.slice(1)}\\b`).test(text)) continue;
    try {
      const script = new Script(text, name);
      for (const node of script.nodes) {
        const finding = findingAt(script, node, plan.basePath)?.(plan.basePath);
        if (finding) plan.advice.push(`${plan.place(name, spanOf(node).start)}: ${finding}`);
      }
    } catch (error) {
      if (!(error instanceof Uneditable)) throw error;
      plan.advice.push(
        `${plan.place(name, error.offset)}: ${error.message}. Look in it for routes and links to ${plan.basePath}.`,
      );
    }
  }
}

function findingAt(script: Script, node: Node, basePath: string): typeof ROUTE | undefined {
  function isBlog(given: Node | null | undefined, pattern = RegExp(`^${basePath}([/?#*]|$)`)): boolean {
    if (!given) return false;
    if (given.type === "JSXExpressionContainer") return isBlog(given.expression, pattern);
    const value = script.resolve(given);
    if (value.type === "BinaryExpression") return isBlog(value.left, pattern);
    if (value.type === "ObjectExpression") return isBlog(ownValue(value, "pathname"), pattern);
    return pattern.test(stringOf(value) ?? "");
  }
  // A child route's path has no leading slash.
  const isRoute = (path: Node | null | undefined) => isBlog(path, RegExp(`^/?${basePath.slice(1)}([/*]|$)`));

  if (node.type === "JSXOpeningElement") {
    const attributes = node.attributes.filter((each) => each.type === "JSXAttribute");
    const attribute = (name: string) => attributes.find((each) => nameOf(each.name) === name);
    if (isRoute(attribute("path")?.value)) return ROUTE;
    const target = attribute("to") ?? (nameOf(node.name) === "Link" ? attribute("href") : undefined);
    if (isBlog(target?.value) && !attribute("reloadDocument"))
      return nameOf(node.name) === "Navigate" ? NAVIGATION : LINK;
  } else if (node.type === "ObjectExpression") {
    if (isRoute(ownValue(node, "path"))) return ROUTE;
    if (isBlog(ownValue(node, "to")) && !ownValue(node, "reloadDocument")) return LINK;
  } else if (node.type === "CallExpression" && isBlog(node.arguments[0])) {
    const callee = script.textOf(node.callee);
    if (/^create(Lazy)?FileRoute$/.test(callee)) return ROUTE;
    if (/(^|\.)(navigate|redirect)$|(history|router)\.(push|replace)$/.test(callee)) return NAVIGATION;
  }
  return undefined;
}
