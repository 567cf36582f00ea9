// Browsers as readers have them, driven by Puppeteer. Playwright needs a Firefox of its own, and turns the
// back/forward cache off.
import { type Browser, launch, type Page } from "puppeteer-core";
import { programPath } from "../testing/src/stages/programs";
import { CHROMIUM_ARGS } from "./playwright.config";

export const BROWSERS = {
  /** Over WebDriver BiDi. */
  Firefox: () =>
    launch({
      browser: "firefox",
      executablePath: programPath("firefox"),
      // The back/forward cache has one limit for all tabs, which the pages of earlier tests would use up.
      extraPrefsFirefox: { "browser.sessionhistory.max_total_viewers": 100 },
    }),
  Chromium: () =>
    launch({
      executablePath: programPath("chromium"),
      args: [...CHROMIUM_ARGS, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
    }),
} satisfies Record<string, () => Promise<Browser>>;

/** What a reader does and sees in one tab. */
export class Tab {
  constructor(readonly page: Page) {}

  /** Empty while the tab is between two pages. */
  text = (selector: string): Promise<string> =>
    this.page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? "", selector).catch(() => "");

  /** A page takes no click while it fades in. */
  async click(selector: string): Promise<void> {
    await this.page.evaluate(async () => {
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      const fades = document
        .getAnimations()
        .filter(({ effect }) => (effect as KeyframeEffect).pseudoElement?.includes("view-transition"));
      await Promise.allSettled(fades.map(({ finished }) => finished));
    });
    await this.page.locator(selector).click();
  }

  /** Clicks, and waits for the page that it leads to. */
  async follow(selector: string): Promise<void> {
    await Promise.all([this.page.waitForNavigation(), this.click(selector)]);
  }

  async fill(fields: Record<string, string>): Promise<void> {
    for (const [selector, value] of Object.entries(fields)) await this.page.locator(selector).fill(value);
  }

  async submit(fields: Record<string, string>): Promise<void> {
    await this.fill(fields);
    await Promise.all([this.page.waitForNavigation(), this.page.keyboard.press("Enter")]);
  }
}
