import { config } from "../config";
import { CARD_SIZE } from "./derive";
import { shorten } from "./shorten";

/** What the built-in font draws. For anything else Next would fetch a font from Google. */
const UNDRAWABLE = /[^\u0020-\u007e\u00a0-\u017e\u0400-\u045f–—‘’“”„…€]/gu;

/** The text without its symbols; nothing if that would lose letters. */
function drawable(text: string): string {
  const losesLetters = text.match(UNDRAWABLE)?.some((character) => /\p{L}/u.test(character));
  return losesLetters ? "" : text.replace(UNDRAWABLE, "").trim();
}

export async function socialCard(words: {
  title: string;
  siteName: string;
  note: string;
  host: string;
}): Promise<Uint8Array<ArrayBuffer>> {
  const { ImageResponse } = await import("next/og.js");
  const { page, ink, muted, accent } = config().colors.dark;
  const [title, siteName, note] = [words.title, words.siteName, words.note].map(drawable);
  const headline = shorten(title || siteName || words.host, 110);
  const line = { display: "flex", justifyContent: "space-between", gap: 48, fontSize: 32 } as const;
  const image = new ImageResponse(
    <div
      style={{
        display: "flex",
        flexDirection: "column",
        justifyContent: "space-between",
        width: "100%",
        height: "100%",
        padding: 80,
        color: ink,
        background: page,
        borderBottom: `16px solid ${accent}`,
      }}
    >
      <div style={{ ...line, color: accent }}>{siteName === headline ? "" : shorten(siteName ?? "", 60)}</div>
      <div
        style={{
          fontSize: headline.length > 50 ? 64 : 88,
          lineHeight: 1.1,
          letterSpacing: -2,
          wordBreak: "break-word",
        }}
      >
        {headline}
      </div>
      <div style={{ ...line, color: muted }}>
        <span>{shorten(note ?? "", 40)}</span>
        <span>{words.host}</span>
      </div>
    </div>,
    CARD_SIZE,
  );
  return new Uint8Array(await image.arrayBuffer());
}
