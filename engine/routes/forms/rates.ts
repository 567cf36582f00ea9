import { rateKey } from "../../guards/reader";
import { RATES } from "../../model/limits";
import { SharedRate } from "../../store/shared-rate";

const byReader = new SharedRate("forms-by-reader", RATES.commentsByReader);
const byAll = new SharedRate("forms", RATES.commentsByAll);

/** Counts a comment or a contact form, and says whether it is within the limits. */
export const isWithinRates = async (address: string): Promise<boolean> =>
  (await byReader.take(rateKey(address))) && byAll.take("");
