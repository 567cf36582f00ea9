export type XmlNode = string | { name: string; attributes: Record<string, string>; children: XmlNode[] };
type Child = XmlNode | undefined | false;

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const REFERENCES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const escapeXml = (text: string): string =>
  text.replace(FORBIDDEN, "").replace(/[&<>"]/g, (character) => REFERENCES[character] ?? "");

export function element(name: string, children: Child | Child[], attributes: Record<string, string> = {}): XmlNode {
  return { name, attributes, children: [children].flat().filter((child): child is XmlNode => Boolean(child)) };
}

function write(node: XmlNode): string {
  if (typeof node === "string") return escapeXml(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeXml(value)}"`);
  const nests = node.children.some((child) => typeof child !== "string");
  return `<${node.name}${attributes.join("")}>${nests ? "\n" : ""}${node.children.map(write).join("")}</${node.name}>\n`;
}

export const toXml = (root: XmlNode): string => `<?xml version="1.0" encoding="UTF-8"?>\n${write(root)}`;
