import { type ReactNode, useState } from "react";
import type { OwnDevice } from "@/lib/devices/schema";
import { Frame } from "../frame";
import { Language, type Languages } from "../language";
import { Visitor } from "./visitor";

type KioskProps = Languages & Pick<OwnDevice, "site"> & { onRevoked: () => void };

/** All that it knows of a visitor is React state beneath one key, so a new key wipes it. */
export function Kiosk({ site, onRevoked, ...languages }: KioskProps): ReactNode {
  const [turn, setTurn] = useState(0);
  return (
    <Language key={turn} {...languages}>
      <Frame site={site.name}>
        <Visitor usual={languages.usual} onLeave={() => setTurn(turn + 1)} onRevoked={onRevoked} />
      </Frame>
    </Language>
  );
}
