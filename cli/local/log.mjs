/**
 * Prints a line under the name of the service it is about.
 * @param {string} service
 * @param {string} line
 */
export function log(service, line) {
  console.log(`[${service}] ${line}`);
}
