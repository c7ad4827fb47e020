import { Problem } from "@/lib/platform/http/problem";

export const IMAGE_TYPES = ["image/jpeg", "image/png", "image/webp"] as const;
export const FILE_TYPES = [...IMAGE_TYPES, "application/pdf"] as const;
export type FileType = (typeof FILE_TYPES)[number];

/** How each begins, read as Latin-1. */
const SIGNATURES: Record<FileType, (start: string) => boolean> = {
  "image/jpeg": (start) => start.startsWith("\xff\xd8\xff"),
  "image/png": (start) => start.startsWith("\x89PNG\r\n\x1a\n"),
  "image/webp": (start) => start.startsWith("RIFF") && start.startsWith("WEBP", 8),
  "application/pdf": (start) => start.startsWith("%PDF-"),
};

/** What a file is by its content. What its sender calls it counts for nothing. */
export function typeOf(bytes: Uint8Array): FileType | null {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return FILE_TYPES.find((type) => SIGNATURES[type](start)) ?? null;
}

export function requireType(bytes: Uint8Array, allowed: readonly FileType[]): FileType {
  const type = typeOf(bytes);
  if (type && allowed.includes(type)) return type;
  const found = bytes.length === 0 ? "empty" : (type ?? "of an unknown type");
  const detail = `The file is ${found}. It must be one of: ${allowed.join(", ")}.`;
  throw new Problem(415, "unsupportedFile", detail);
}
