/** Whether a URL is on one of `hosts`, at the usual port. `*.example.com` covers any subdomain. */
export const isOnListedHost = ({ hostname, port }: URL, hosts: readonly string[]): boolean =>
  !port && hosts.some((host) => (host.startsWith("*.") ? hostname.endsWith(host.slice(1)) : hostname === host));
