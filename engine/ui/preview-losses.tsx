import type { ReactNode } from "react";
import { explain } from "../i18n/losses/en";
import type { Loss } from "../losses";
import { useStrings } from "./site-context";

/** A post can name any number of hosts and shortcodes. */
const MOST_SHOWN = 30;

/** Open if readers would miss something. */
export function PreviewLosses({ losses }: { losses: Loss[] }): ReactNode {
  const strings = useStrings();
  if (!losses.length) return null;
  const words = strings.preview.losses;
  const isLost = losses.some(({ level }) => level === "lost");
  return (
    <details className="preview-losses" open={isLost}>
      <summary>{isLost ? words.lostTitle : words.changedTitle}</summary>
      <ul>
        {losses.slice(0, MOST_SHOWN).map(({ cause, subject, level, kind, count, example }) => {
          const { title, reason, fix } = explain(words.causes[cause], subject);
          return (
            <li key={`${cause} ${subject}`}>
              <p>
                <b>{title}</b>{" "}
                <small>
                  {words.amounts[kind](count)}, {words.levels[level]}
                </small>
              </p>
              <samp dir="auto">{example}</samp>
              <p>{reason}</p>
              <p>
                <i>{words.fix}</i> {fix}
              </p>
            </li>
          );
        })}
      </ul>
      {losses.length > MOST_SHOWN && <p>{words.more(losses.length - MOST_SHOWN)}</p>}
    </details>
  );
}
