import { readFile } from "node:fs/promises";
import { expect, type Page, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { readPdf } from "@/tests/support/pdf";
import { button, DAY, dialogButton, newPatient, openToday } from "@/tests/support/phone";
import { daily } from "@/tests/support/regimens";

async function downloaded(page: Page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download").click(),
  ]);
  return {
    name: download.suggestedFilename(),
    ...(await readPdf(await readFile(await download.path()))),
  };
}

test("a report waits for unsent doses, and is downloaded, opened and shared", async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    // Not every Chromium has a viewer or a share sheet.
    Object.defineProperty(navigator, "pdfViewerEnabled", { value: true });
    window.open = (url) => void (document.body.dataset.opened = String(url));
    navigator.canShare = () => true;
    navigator.share = async ({ files }) => void (document.body.dataset.shared = files[0].name);
  });
  const patient = await newPatient({ Testamol: daily({ "08:00": 1 }) }, { name: "김민준" });
  await context.route("**/dose-events", (route) => route.fulfill({ status: 503 }));
  await openToday(page, patient, "08:01");
  await dialogButton(page, /^I took it/).click();

  await page.getByRole("link", { name: "Health", exact: true }).click();
  await page.getByRole("link", { name: /Reports and printing/ }).click();
  await expect(page.getByText("1 March 2066 to 9 March 2066 (9 days)")).toBeVisible();
  await button(page, "Make the report").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("could not be sent");

  await context.unroute("**/dose-events");
  await page.getByLabel("Other dates").check();
  await page.getByLabel("First day").fill("2060-01-01");
  await expect(page.getByText("A report holds up to three years")).toBeVisible();
  await page.getByLabel("First day").fill(DAY);
  await button(page, "Make the report").click();
  const report = await downloaded(page);
  expect(report.name).toBe(`careloop-report-${DAY}-${DAY}.pdf`);
  expect(report.text).toMatch(/김민준.*1 of 1 dose taken/);
  await button(page, "Share").click();
  await expect(page.locator("body")).toHaveAttribute("data-shared", report.name);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Medicines", exact: true }).click();
  await page.getByRole("link", { name: /Print the list/ }).click();
  await page.getByLabel("US Letter").check();
  await context.setOffline(true);
  await expect(page.getByText("You are offline")).toBeVisible();
  await button(page, "Make the list").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("no connection");
  await context.setOffline(false);
  await button(page, "Make the list").click();
  const list = await downloaded(page);
  expect([list.text, list.pages[0].width]).toEqual([expect.stringContaining("Testamol"), 612]);

  await button(page, "Open and print").click();
  await expect(page.locator("body")).toHaveAttribute("data-opened", /^blob:/);
});
