import type { Loss } from "../losses";
import { PreviewLosses } from "./preview-losses";
import { useStrings } from "./site-context";

export interface Preview {
  editUrl?: string;
  /** WordPress's post status. */
  status: string;
  losses?: Loss[];
}

export function PreviewBanner({ editUrl, status, losses = [] }: Preview) {
  const strings = useStrings();
  const notes: Record<string, string | undefined> = strings.preview.notes;
  return (
    <>
      <aside className="preview-banner" aria-label={strings.preview.title}>
        <b>{strings.preview.title}</b> {notes[status] ?? strings.preview.draftNote}{" "}
        {editUrl && <a href={editUrl}>{strings.preview.edit}</a>}
      </aside>
      <PreviewLosses losses={losses} />
    </>
  );
}
