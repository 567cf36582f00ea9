import { fromParams } from "../../model/address";
import { BLOG_PATH } from "../../model/urls";
import type { PostAnswer } from "../../model/views";
import { readAnswer } from "../../wordpress/answers";

/** A file made from the post at `params`, which follows the post when it moves. */
export async function postFile(
  params: string[],
  pathOf: (postPath: string) => string,
  make: (answer: PostAnswer) => Response | undefined,
): Promise<Response> {
  const address = fromParams(params);
  const answer = address && (await readAnswer(address));
  if (answer?.kind === "moved" && answer.path !== BLOG_PATH) {
    return new Response(null, { status: 308, headers: { location: pathOf(answer.path) } });
  }
  return (answer?.kind === "post" && make(answer)) || new Response(null, { status: 404 });
}
