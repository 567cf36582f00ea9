import { rateKey } from "../../guards/reader";
import { perInstance } from "../../instance";
import { RATES } from "../../model/limits";
import { SharedRate } from "../../store/shared-rate";

const byReader = perInstance(() => new SharedRate("forms-by-reader", RATES.commentsByReader));
const byAll = perInstance(() => new SharedRate("forms", RATES.commentsByAll));

/** Counts a comment or a contact form, and says whether it is within the limits. */
export const isWithinRates = async (address: string): Promise<boolean> =>
  (await byReader().take(rateKey(address))) && byAll().take("");
