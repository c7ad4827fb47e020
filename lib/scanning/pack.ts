import { toGtin } from "@/lib/platform/codes/gtin";
import { readElements, readExpiry } from "./gs1";

/** What a barcode says of the pack that it is printed on. */
export interface Pack {
  gtin: string;
  expiresOn: string | null;
  batch: string | null;
}

export type PackFault = "checkDigit" | "notAProduct";

/** A code as a reader found it. A typed one has no format. */
export interface Code {
  text: string;
  isUpcE?: boolean;
}

const LONGEST_CODE = 500;
const BATCH = /^[!-z]{1,20}$/;

/** UPC-E is a UPC-A with a run of zeros left out. Its last data digit says where. */
function expandUpcE(digits: string): string {
  const [, system, body = "", last = "", check] = /^([01])(\d{5})(\d)(\d)$/.exec(digits) ?? [];
  if (!system) return digits;
  const kept = last <= "2" ? 2 : Math.min(Number(last), 5);
  const maker = body.slice(0, kept) + (last <= "2" ? last : "");
  const item = body.slice(kept) + (last >= "5" ? last : "");
  return system + maker.padEnd(5, "0") + item.padStart(5, "0") + check;
}

export function readPack({ text, isUpcE }: Code, today: string): Pack | PackFault {
  if (text.length > LONGEST_CODE) return "notAProduct";
  const code = text.normalize("NFKC").trim();
  const digits = code.replace(/[ -]/g, "");
  if (/^(?:\d{8}|\d{12,14})$/.test(digits)) {
    const gtin = (isUpcE ? null : toGtin(digits)) ?? toGtin(expandUpcE(digits));
    return gtin ? { gtin, expiresOn: null, batch: null } : "checkDigit";
  }
  const elements = readElements(code);
  const product = elements.get("01") ?? "";
  if (!/^\d{13,14}$/.test(product)) return "notAProduct";
  const gtin = toGtin(product);
  if (!gtin) return "checkDigit";
  const batch = elements.get("10") ?? "";
  const expiresOn = readExpiry(elements.get("17") ?? "", today);
  return { gtin, expiresOn, batch: BATCH.test(batch) ? batch : null };
}

/** A box often shows two codes for one product. The one with the expiry tells more. */
export function bestPack(codes: readonly Code[], today: string): Pack | PackFault | null {
  const readings = codes.map((code) => readPack(code, today));
  const packs = readings.filter((reading) => typeof reading !== "string");
  return packs.find(({ expiresOn }) => expiresOn) ?? packs[0] ?? readings[0] ?? null;
}
