import { strings } from "@blogzone/theme/strings";
import { useTitle } from "../use-title";
import { useRetryWithNewWorker } from "../worker-updates";
import { ZoneLink } from "../zone-link";

export function NotFound() {
  useTitle(strings.notFound.title);
  useRetryWithNewWorker();
  return (
    <div className="notice">
      {/* The server answered 200, as it must for any path that might be a route. */}
      <meta name="robots" content="noindex" />
      <p className="eyebrow">404</p>
      <h1>{strings.notFound.title}</h1>
      <p>{strings.notFound.message}</p>
      <ZoneLink className="button" href="/">
        {strings.notFound.home}
      </ZoneLink>
    </div>
  );
}
