// The script that makes the way to a page of the blog instant. The blog's pages hold it, and the app loads it as a file.
import { HOLD_MS, PREFETCH_MESSAGE } from "./names";

/** A pointer that rests this long is not just passing. */
const HOVER_MS = 65;

/** It is served as it is written, but for its line breaks and indents. */
const oneLine = (code: string): string => code.replace(/\n */g, "");

/**
 * Only the page's HTML is fetched, so none of its scripts counts a visit. Whatever is private has a query, or is below
 * one of three paths. A service worker holds the reply in any browser; without one, speculation rules do in Chromium.
 */
const prefetch = (basePath: string, files: string[]): string => `{
  let timer;
  const asked=new Set,files=${JSON.stringify(files)},
  start=link=>{
    const path=link.pathname;
    if(link.origin!=location.origin||link.search||link.hasAttribute("download")||path==location.pathname
      ||!(path+"/").startsWith("${basePath}/")||/^\\/(api|preview|unlocked)\\/|\\./i.test(path.slice(${basePath.length}))
      ||navigator.connection?.saveData||asked.has(path))return;
    asked.add(path);
    const worker=navigator.serviceWorker?.controller,rules=document.createElement("script");
    if(worker)worker.postMessage({${PREFETCH_MESSAGE}:path});
    else if(HTMLScriptElement.supports?.(rules.type="speculationrules")){
      rules.text=JSON.stringify({prefetch:[{source:"list",urls:[path]}]});
      document.head.append(rules)
    }
    setTimeout(()=>{asked.delete(path);rules.remove()},${HOLD_MS});
    for(const file of files.splice(0))fetch(file,{keepalive:true}).then(reply=>reply.blob()).catch(()=>{})
  },
  on=(name,listener)=>addEventListener(name,listener,{capture:true,passive:true}),
  after=ms=>event=>{
    clearTimeout(timer);
    const link=event.composedPath().find(node=>node instanceof HTMLAnchorElement);
    if(link)timer=setTimeout(start,ms,link)
  };
  on("mouseover",after(${HOVER_MS}));
  on("focusin",after(${HOVER_MS}));
  on("pointerdown",after(0));
  on("pageshow",()=>asked.clear())
}`;

/**
 * The old page fades into the new one, so a header that both have does not change. A constructed sheet passes any
 * Content-Security-Policy. A transition that is skipped, as for a page that has not asked for one, is no error.
 */
const transition = (more = ""): string => `if(window.CSSViewTransitionRule){
  const sheet=new CSSStyleSheet;
  sheet.replaceSync("@media(prefers-reduced-motion:no-preference){@view-transition{navigation:auto}${more}}");
  document.adoptedStyleSheets.push(sheet);
  for(const name of["pageswap","pagereveal"])addEventListener(name,event=>event.viewTransition?.ready.catch(()=>{}))
}`;

export const linksInBlog = (basePath: string): string =>
  oneLine(prefetch(basePath, []) + transition("::view-transition-group(root){animation-duration:.12s}"));

/** `stylesheet` is the blog's, without which no page of it is painted. */
export const linksInApp = (basePath: string, stylesheet: string): string =>
  oneLine(prefetch(basePath, [stylesheet]) + transition());
