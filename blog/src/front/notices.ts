// Whole pages for replies that Next cannot give one: it leaves a 404 blank without JavaScript, has no
// 503, and renders no page for a form's POST.

export const NOTICE_PATH = "/inner/notice";
export type Notice = "not-found" | "unavailable" | "frame";

/** Marks a route handler's reply as a fragment for the frame: its head, FRAGMENT_SPLIT, its body. */
export const FRAGMENT_HEADER = "x-blogzone-fragment";
export const FRAGMENT_SPLIT = "<!--body-->";
export const SLOT_ID = "fragment";

/** A private page names its status in a meta tag of this name. */
export const STATUS_META = "blogzone-status";

export function fillFrame(frame: string, fragment: string): string {
  const [head, body] = fragment.split(FRAGMENT_SPLIT);
  const slot = `<template id="${SLOT_ID}"></template>`;
  if (!frame.includes(slot)) return `<!DOCTYPE html><meta charset="utf-8">${fragment}`;
  return frame.replace(slot, () => body ?? "").replace("</head>", () => `${head}</head>`);
}
