// Video and audio files that the browser plays itself.
import type { Element, Root } from "hast";
import { imageSource } from "./image-source";
import type { RenderOptions } from "./options";
import { attribute, hasClass, replaceElements } from "./tree";

const isPlayer = (node?: Element): boolean => node?.tagName === "video" || node?.tagName === "audio";

function setUpPlayer(node: Element, options: RenderOptions): void {
  const { properties } = node;
  const poster = attribute(node, "poster") && options.fileUrl(attribute(node, "poster"));
  properties.poster = poster ? imageSource({ url: poster, alt: "" }, "", options.canOptimise(poster)).src : undefined;
  // Only a silent video, such as a cover's or a stand-in for a GIF, starts by itself.
  properties.autoPlay &&= Boolean(properties.muted);
  properties.controls = !hasClass(node, "wp-block-cover__video-background");
  properties.preload = poster || properties.preload === "none" || node.tagName === "audio" ? "none" : "metadata";
}

export function renderPlayers(tree: Root, options: RenderOptions): void {
  replaceElements(tree, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (isPlayer(node)) setUpPlayer(node, options);
    else if (node.tagName !== "source" && node.tagName !== "track") return undefined;
    else if (node.tagName === "source" && parent?.tagName === "picture") return undefined;
    else if (!isPlayer(parent)) return [];
    const src = attribute(node, "src");
    node.properties.src = src && !src.startsWith("data:") ? options.fileUrl(src) : undefined;
    node.properties.srcSet = undefined;
    return undefined;
  });
}
