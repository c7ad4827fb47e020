import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { authenticate } from "@/lib/platform/access/authenticate";
import type { Me } from "../me";
import { getMe } from "./me";

/** Who is looking at a server-rendered page. Anyone else is sent to sign in. */
export async function requireVisitor(): Promise<Me> {
  const actor = await authenticate({ headers: await headers() });
  return actor ? getMe(actor) : redirect("/sign-in");
}
