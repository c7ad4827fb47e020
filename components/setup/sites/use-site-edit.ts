import { request } from "@/lib/accounts/client/request";
import type { Directory, Site } from "@/lib/clinic/schema";
import { useSaved } from "../context";

type Part = "hours" | "holidays";
type SiteEdit = <P extends Part>(
  ids: string[],
  part: P,
  edit: (site: Site) => Site[P],
) => Promise<void>;

/** Edits sites as they now stand, so that a page left open undoes nobody's work. */
export function useSiteEdit(): SiteEdit {
  const saved = useSaved();
  return async (ids, part, edit) => {
    const { sites } = await request<Directory>("GET", "/api/v1/clinic");
    const write = async (valueOf: (site: Site) => unknown): Promise<void> => {
      for (const site of sites.filter(({ id }) => ids.includes(id))) {
        await request("PATCH", `/api/v1/sites/${site.id}`, { [part]: valueOf(site) });
      }
    };
    await write(edit);
    saved(undefined, () => write((site) => site[part]));
  };
}
