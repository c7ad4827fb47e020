import { type APIResponse, type BrowserContext, expect, type Page } from "@playwright/test";
import { holdWorker } from "./service-worker";

export interface Credentials {
  email: string;
  password: string;
}

async function expectOk(answer: APIResponse) {
  if (!answer.ok()) throw new Error(`Sign-in failed: ${answer.status()} ${await answer.text()}`);
  return answer;
}

/** A message that is missing, or lacks a value, shows as its key and throws nothing. */
function failOnBrokenMessages(context: BrowserContext) {
  context.on("console", (line) => {
    if (line.type() !== "error") return;
    expect.soft(line.text()).not.toMatch(/MISSING_MESSAGE|FORMATTING_ERROR|INSUFFICIENT_PATH/);
  });
}

/**
 * Signs a page or a browser context in without the form, in two requests. `origin` is needed only
 * where the context has no baseURL. The service worker is held until `installed` asks for it.
 */
export async function signIn(
  browser: Page | BrowserContext,
  { email, password }: Credentials,
  origin = "",
) {
  const { request } = browser;
  const context = "context" in browser ? browser.context() : browser;
  failOnBrokenMessages(context);
  await holdWorker(context);
  const { csrfToken } = await (await expectOk(await request.get(`${origin}/api/auth/csrf`))).json();
  const data = { csrfToken, email, password };
  await expectOk(await request.post(`${origin}/api/auth/callback/credentials`, { data }));
}
