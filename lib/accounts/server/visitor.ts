import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { authenticate } from "@/lib/platform/access/authenticate";
import { type AccountAction, holds } from "@/lib/platform/access/policy";
import type { Me } from "../me";
import { getMe } from "./me";

/**
 * Who is looking at a server-rendered page. Anyone else is sent to sign in. Sending away those who
 * lack a permission is a courtesy only: pages hold no data, and the API refuses them.
 */
export async function requireVisitor(needs: AccountAction = "account:read"): Promise<Me> {
  const actor = await authenticate({ headers: await headers() });
  if (!actor) redirect("/sign-in");
  return holds(actor.roles, needs) ? getMe(actor) : redirect("/staff");
}
