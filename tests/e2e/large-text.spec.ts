import { expect, test } from "@playwright/test";
import { moveTo, SCREENS } from "@/tests/support/every-screen";
import { newPatient, openToday, setClock } from "@/tests/support/phone";
import { daily } from "@/tests/support/regimens";

test.use({ viewport: { width: 360, height: 760 } });

test("at twice the text size no screen scrolls sideways, in the longer language", async ({
  page,
  context,
}) => {
  const patient = await newPatient(
    { Hidroclorotiazida: daily({ "08:00": 1.5, "20:00": 1 }) },
    { locale: "pt-BR" },
  );
  const session = await context.newCDPSession(page);
  await session.send("Page.setFontSizes", { fontSizes: { standard: 32, fixed: 26 } });
  await openToday(page, patient, "10:00");
  const spills = {};
  for (const path of SCREENS) {
    await moveTo(page, `${path}?id=${patient.ids.Hidroclorotiazida}`);
    const spill = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    if (spill > 0) spills[path] = spill;
  }
  expect(spills).toEqual({});
  await expect(page.locator("body")).toHaveCSS("font-size", "38px");

  await setClock(page, "20:00");
  await expect(
    page.getByRole("dialog").getByRole("heading", { name: "Hidroclorotiazida" }),
  ).toBeInViewport();
});
