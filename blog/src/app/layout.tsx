import type { Metadata } from "next";
import type { ReactNode } from "react";
import "../ui/styles.css";

export const metadata: Metadata = { generator: "Blogzone" };

/** Each page renders its own <html>: its language comes from WordPress, which a build never reads. */
export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return children;
}
