import { type Unlocking, unlock } from "../../content/unlock";
import { rateKey, readerAddress } from "../../guards/reader";
import { perInstance } from "../../instance";
import { RATES } from "../../model/limits";
import { SharedRate } from "../../store/shared-rate";

const byReader = perInstance(() => new SharedRate("passwords-by-reader", RATES.wrongPasswordsByReader));
const byPost = perInstance(() => new SharedRate("passwords-by-post", RATES.wrongPasswordsByPost));

/** For a typed password. Tries are counted first, so that a burst cannot outrun the limit. */
export async function tryPassword(
  id: number,
  password: string,
  headers: Headers,
): Promise<Unlocking | { kind: "limited" }> {
  const reader = rateKey(readerAddress(headers));
  if (!(await byReader().take(reader))) return { kind: "limited" };
  if (!(await byPost().take(String(id)))) {
    await byReader().giveBack(reader);
    return { kind: "limited" };
  }
  let wrong = false;
  try {
    const result = await unlock(id, password);
    wrong = result.kind === "missing" || (result.kind === "wrong" && password !== "");
    return result;
  } finally {
    if (!wrong) await Promise.all([byReader().giveBack(reader), byPost().giveBack(String(id))]);
  }
}
