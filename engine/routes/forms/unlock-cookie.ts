// WordPress wants a post's password with every read, so the reader's browser keeps it, sealed.
import { settings } from "../../config";
import { seal, unseal } from "../../guards/seal";
import { nowSeconds } from "../../guards/signatures";
import { blogPath } from "../../model/urls";
import { storedSecret } from "../../store/agreements";
import { cookieIn, privateCookie } from "../cookies";

const NAME = "blogzone_unlocked";
/** As long as WordPress's own cookie lasts. */
const LIFE_SECONDS = 10 * 24 * 60 * 60;
/** The posts that were unlocked first make room, since a browser drops a cookie of over 4 KB. */
const MOST_BYTES = 2048;
/** The text is padded to a multiple of this, so that the cookie does not tell a password's length. */
const BLOCK_BYTES = 128;

type Unlocked = [post: number, password: string, untilSeconds: number];

const secret = async (): Promise<string> => settings().secret ?? (await storedSecret());

async function unlockedIn(headers: Headers): Promise<Unlocked[]> {
  const sealed = cookieIn(headers, NAME);
  const posts: Unlocked[] = JSON.parse((sealed && unseal(await secret(), sealed)) || "[]");
  return posts.filter(([, , until]) => until > nowSeconds());
}

export const passwordInCookie = async (headers: Headers, id: number): Promise<string | undefined> =>
  (await unlockedIn(headers)).find(([post]) => post === id)?.[1];

/** The reader's cookie, with one more post in it. */
export async function cookieWith(headers: Headers, id: number, password: string): Promise<string> {
  const posts = (await unlockedIn(headers)).filter(([post]) => post !== id);
  posts.push([id, password, nowSeconds() + LIFE_SECONDS]);
  const bytes = (): number => Buffer.byteLength(JSON.stringify(posts));
  while (posts.length > 1 && bytes() > MOST_BYTES) posts.shift();
  const value = seal(await secret(), JSON.stringify(posts) + " ".repeat(BLOCK_BYTES - (bytes() % BLOCK_BYTES)));
  return privateCookie(NAME, value, blogPath(), LIFE_SECONDS);
}
