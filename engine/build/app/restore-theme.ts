// An app usually sets its dark class from an effect, or on a page that the blog does not show. The blog would flash
// light, or stay light, so a script sets the class before the first paint.

import type { App } from "../../slots/app";

/** `code` is the components', in which a theme provider may state its default. */
export function withThemeRestored(page: App["page"], darkMode: string, code: string): App["page"] {
  const [, className, attribute, value] =
    /^(?:\.([\w-]+)|\[(data-(?!bz-)[\w-]+)=["']?(\w+)["']?\])$/.exec(darkMode) ?? [];
  // The app's index.html has a script of its own for this.
  if ((!className && !attribute) || page.head.includes("<script")) return page;
  // A prop that is passed wins over the parameter's default.
  const usual = (/defaultTheme: ?"(\w+)"/.exec(code) ?? /defaultTheme ?= ?"(\w+)"/.exec(code))?.[1] ?? "";
  const stored = `Object.keys(localStorage).filter(k=>/theme|scheme|mode/i.test(k)).map(k=>/^"?(dark|light|system)"?$/.exec(localStorage[k])?.[1]).find(Boolean)`;
  const isDark = `t=="dark"||t=="system"&&matchMedia("(prefers-color-scheme:dark)").matches`;
  const set = className
    ? `root.classList.toggle("${className}",${isDark})`
    : `t&&root.setAttribute("${attribute}",${isDark}?"${value}":"light")`;
  // Without scripts, the page must be as dark as the components were rendered for.
  const dark = className
    ? { className: `${page.html.className ?? ""} ${className}`.trim() }
    : { [`${attribute}`]: `${value}` };
  const begins = usual || (page.html.className?.split(" ").includes(className ?? "") ? "dark" : "");
  return {
    ...page,
    head: `${page.head}<script>try{const root=document.documentElement,t=${stored}??"${begins}";${set}}catch{}</script>`,
    html: { ...page.html, ...(usual === "dark" && dark) },
  };
}
