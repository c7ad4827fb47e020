import { MapPin } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { useDraft } from "@/components/record/use-draft";
import { request } from "@/lib/accounts/client/request";
import { DAY } from "@/lib/platform/time/zone";
import type { SiteMap } from "@/lib/visits/schema";
import { MAP_HEIGHT, MAP_WIDTH, TILE_SIZE } from "@/lib/visits/tiles";
import type { Point } from "@/lib/visits/travel";

const PIN = 44;
const FRESH_FOR = 7 * DAY;

interface SitePictureProps {
  siteId: string;
  point: Point;
  name: string;
}

/** The streets around a site, kept on the device once seen. Without it, the map links remain. */
export function SitePicture({ siteId, point, name }: SitePictureProps): ReactNode {
  const t = useTranslations("visits.travel");
  const key = `site-map:${siteId}:${point.latitude},${point.longitude}`;
  const { stored, store } = useDraft<SiteMap & { at: number }>(key);
  const storedAt = stored === undefined ? undefined : (stored?.at ?? 0);

  useEffect(() => {
    if (storedAt === undefined || Date.now() - storedAt < FRESH_FOR) return;
    request<SiteMap>("GET", `/api/v1/sites/${siteId}/map`)
      .then((map) => map.tiles.length > 0 && store({ ...map, at: Date.now() }))
      .catch(() => undefined);
  }, [siteId, storedAt, store]);

  if (!stored) return null;
  return (
    <figure>
      <svg
        role="img"
        aria-label={t("picture", { name })}
        viewBox={`0 0 ${MAP_WIDTH} ${MAP_HEIGHT}`}
        className="w-full rounded-xl border border-line"
      >
        {stored.tiles.map(({ left, top, image }) => (
          // A little overlap hides the seams that scaling leaves.
          <image
            key={`${left} ${top}`}
            href={image}
            x={left}
            y={top}
            width={TILE_SIZE + 1}
            height={TILE_SIZE + 1}
          />
        ))}
        <MapPin
          x={(MAP_WIDTH - PIN) / 2}
          y={MAP_HEIGHT / 2 - PIN}
          size={PIN}
          className="fill-deep text-on-deep"
        />
      </svg>
      <figcaption className="mt-1 text-right text-xs text-muted">{stored.credit}</figcaption>
    </figure>
  );
}
