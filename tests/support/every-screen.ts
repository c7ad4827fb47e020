import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";

export const SCREENS: string[] = JSON.parse(readFileSync("lib/offline/screens.json", "utf8"));

/** Moves to a screen as Back and Forward do, without a reload, and waits until it has drawn. */
export async function moveTo(page: Page, href: string) {
  await page.evaluate((to) => {
    if (!to.startsWith(`${location.pathname}?`)) {
      document.querySelector("main")?.setAttribute("data-left", "");
    }
    history.pushState(history.state, "", to);
    dispatchEvent(new PopStateEvent("popstate", { state: history.state }));
  }, href);
  await expect(page.locator("main:not([data-left]) h1"), href).toBeAttached();
}
