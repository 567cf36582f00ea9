// Which pictures are optimised.
import { isOnListedHost } from "./host-list";
import { isLocalHost, type Settings } from "./parse";

/** Below /wp-content, or elsewhere, as in Bedrock's /app/uploads. */
const UPLOADS = "/uploads/";
const PICTURE_SERVICES = ["*.wp.com", "*.wordpress.com", "gravatar.com", "*.gravatar.com"];

interface OptimiserSources {
  remotePatterns: { protocol?: "http" | "https"; hostname: string; port: string; pathname?: string; search: "" }[];
  dangerouslyAllowLocalIP: boolean;
  maximumRedirects: number;
}

/** For Next's optimiser, which has the site's own pages' pictures. It cannot tell which of a service's the blog shows. */
export function optimiserSources({ wordpressUrl, siteUrl, imageHosts }: Settings): OptimiserSources {
  const { protocol, hostname, port } = new URL(wordpressUrl);
  const privateWordPress = isLocalHost(hostname);
  return {
    remotePatterns: [
      { protocol: protocol === "http:" ? "http" : "https", hostname, port, pathname: `**${UPLOADS}**`, search: "" },
      ...imageHosts.map((host) => ({ hostname: host.replace("*", "**"), port: "", search: "" as const })),
    ],
    dangerouslyAllowLocalIP: privateWordPress,
    // On a public site, another host's redirect must not lead the optimiser into the private network.
    maximumRedirects: privateWordPress && !isLocalHost(new URL(siteUrl).hostname) ? 0 : 3,
  };
}

/** An upload, or a file on a host that the site has named. */
export function isOwnPicture(address: string, { wordpressUrl, imageHosts }: Settings): boolean {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) return false;
  if (url.origin === new URL(wordpressUrl).origin && url.pathname.includes(UPLOADS)) return true;
  return isOnListedHost(url, imageHosts);
}

export const isOptimiserSource = (address: string, settings: Settings): boolean =>
  isOwnPicture(address, { ...settings, imageHosts: [...PICTURE_SERVICES, ...settings.imageHosts] });
