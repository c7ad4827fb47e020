import type { APIResponse, BrowserContext, Page } from "@playwright/test";
import { holdWorker } from "./service-worker";

export interface Credentials {
  email: string;
  password: string;
}

async function expectOk(answer: APIResponse) {
  if (!answer.ok()) throw new Error(`Sign-in failed: ${answer.status()} ${await answer.text()}`);
  return answer;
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
  await holdWorker("context" in browser ? browser.context() : browser);
  const { csrfToken } = await (await expectOk(await request.get(`${origin}/api/auth/csrf`))).json();
  const data = { csrfToken, email, password };
  await expectOk(await request.post(`${origin}/api/auth/callback/credentials`, { data }));
}
