import type { NextConfig } from "next";

/** A site's own Next configuration, with what the blog needs. */
export function withBlogzone(own: NextConfig): NextConfig;
