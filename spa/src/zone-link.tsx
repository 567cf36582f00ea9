import type { ComponentProps } from "react";
import { Link } from "react-router-dom";
import { isOtherZone } from "./zones";

/** The app's only link: a full page load for another zone, such as the blog, and a soft navigation otherwise. */
export function ZoneLink({ href, ...props }: ComponentProps<"a"> & { href: string }) {
  return isOtherZone(href) ? <a href={href} {...props} /> : <Link to={href} {...props} />;
}
