import sharp from "sharp";
import { v5 as nameBasedId } from "uuid";
import { addPhoto } from "@/lib/photos/server/change";
import { PHOTO_KINDS, type PhotoKind } from "@/lib/photos/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";

// Drawings, so that nobody takes them for the look of a real product.
const SHAPES: Record<PhotoKind, string> = {
  pill: `<ellipse cx="320" cy="250" rx="200" ry="120" fill="#d98ca0"/>
    <ellipse cx="320" cy="230" rx="200" ry="120" fill="#f4b6c6"/>
    <path d="M320 130v200" stroke="#d98ca0" stroke-width="10" stroke-linecap="round"/>`,
  pack: `<rect x="70" y="110" width="500" height="260" rx="12" fill="#fff"/>
    <path d="M70 300h500v40H70z" fill="#f4b6c6"/>
    <path d="M120 170h280M120 225h160" stroke="#47595e" stroke-width="24" stroke-linecap="round"/>`,
};

export async function addDemoPhotos(actor: Actor, patientId: string): Promise<void> {
  const medicationId = nameBasedId("Ramipril", patientId);
  for (const kind of PHOTO_KINDS) {
    const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="480">
      <rect width="640" height="480" fill="#d9d2c3"/>${SHAPES[kind]}</svg>`;
    const photo = { id: nameBasedId(kind, medicationId), medicationId, kind };
    await addPhoto(actor, patientId, photo, () => sharp(Buffer.from(drawing)).png().toBuffer());
  }
}
