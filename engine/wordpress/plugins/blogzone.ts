// What our plugin says of an entry's own page on WordPress.
import { z } from "zod";

export const Verdict = z.object({
  /** Whether a visitor gets all of the entry, a part of it, or not even its title. */
  access: z.enum(["open", "restricted", "closed"]),
  /** Only WordPress can serve it. */
  stays: z.boolean(),
});
export type Verdict = z.infer<typeof Verdict>;
