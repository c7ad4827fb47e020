import { notFound } from "@/lib/platform/http/problem";
import { respondToError } from "@/lib/platform/http/respond";

/** Unknown paths under /api are rewritten to here, so that a program gets JSON and not a page. */
function refuse(): Response {
  return respondToError(notFound("route"), "unknown route");
}

export { refuse as DELETE, refuse as GET, refuse as PATCH, refuse as POST, refuse as PUT };
