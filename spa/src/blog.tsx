// What the blog takes from this app. blog/blogzone.config.ts marks both static, so a post loads no script.
import "./styles.css";
import type { SlotProps } from "../../blog/slots";
import { BLOG_PATH } from "./theme/blog-path";
import { SiteHeader } from "./theme/shell";
import { SIGNED_IN_SCRIPT } from "./theme/signed-in";

export const Header = ({ language, root }: SlotProps) => (
  <SiteHeader section={BLOG_PATH} language={language} root={root} />
);
export { SiteFooter as Footer } from "./theme/shell";

/** So that a visitor who comes straight to a post can read it offline too. The zone's own domain has no worker. */
const REGISTER_WORKER = 'addEventListener("load",()=>navigator.serviceWorker?.register("/sw.js").catch(()=>{}))';

export const Head = () => <script>{`${SIGNED_IN_SCRIPT};${REGISTER_WORKER}`}</script>;
