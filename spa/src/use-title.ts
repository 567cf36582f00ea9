import { site } from "@blogzone/theme/site";
import { useEffect } from "react";

export function useTitle(title?: string) {
  useEffect(() => {
    document.title = title ? `${title} – ${site.name}` : site.name;
  }, [title]);
}
