import { Suspense } from "react";
import { Route, Routes, useLocation } from "react-router-dom";
import { lazyPage } from "./lazy-page";
import { Home } from "./pages/home";
import { NotFound } from "./pages/not-found";
import { useSignedInHeader } from "./session";
import { SiteFooter, SiteHeader } from "./theme/shell";
import { useNewestRelease } from "./use-newest-release";
import { useScrollPosition } from "./use-scroll-position";
import { ZoneLink } from "./zone-link";

const Dashboard = lazyPage(async () => (await import("./pages/dashboard")).Dashboard);

export function App() {
  const location = useLocation();
  useSignedInHeader();
  useNewestRelease(location.pathname);
  useScrollPosition();

  // There is no /blog route: that path is another zone's.
  return (
    <>
      <a className="skip-link" href="#site-main">
        Skip to content
      </a>
      <SiteHeader section={location.pathname} link={ZoneLink} />
      <main id="site-main">
        <Suspense>
          <Routes>
            <Route path="/" element={<Home />} />
            <Route path="/dashboard" element={<Dashboard />} />
            <Route path="*" element={<NotFound />} />
          </Routes>
        </Suspense>
      </main>
      <SiteFooter link={ZoneLink} />
    </>
  );
}
