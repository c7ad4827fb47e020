import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import sharp from "sharp";
import { v7 as newId } from "uuid";
import { expect, test } from "vitest";
import { MAX_PHOTO_BYTES } from "@/lib/photos/vocabulary";
import { db } from "@/lib/platform/db/db";
import { serverUrl } from "@/tests/support/client";
import { withMedicine } from "@/tests/support/medicines";
import { asBlob, examine, phonePhoto } from "@/tests/support/pictures";

async function withUploads() {
  const patient = await withMedicine();
  const { api, path, made, token } = patient;
  const headers = { authorization: `Bearer ${token}` };
  return {
    ...patient,
    upload: (bytes: Buffer, { id = newId(), kind = "pill", type = "image/jpeg" } = {}) =>
      api.post(`${path}/photos?id=${id}&medicationId=${made.id}&kind=${kind}`, asBlob(bytes, type)),
    download: async (id: string) => {
      const response = await fetch(`${serverUrl()}${path}/photos/${id}`, { headers });
      return Buffer.from(await response.arrayBuffer());
    },
    listed: async () => (await api.get(`${path}/photos`)).body.items.map(({ id }) => id),
  };
}

async function placeOf(id: string) {
  const { fileId } = await db().medicinePhoto.findUniqueOrThrow({ where: { id } });
  return `${process.env.FILES_DIR}/${fileId!.slice(-2)}/${fileId}`;
}

const photo = await phonePhoto();

test.each(["jpeg", "png", "webp"] as const)(
  "a %s comes back upright, with no metadata and nothing appended, whatever it was called",
  async (format) => {
    const { upload, download } = await withUploads();
    const sent = await sharp(photo).keepMetadata().toFormat(format).toBuffer();
    expect(await examine(sent)).toMatchObject({ hasMetadata: true, isUpright: false });
    const withTail = Buffer.concat([sent, Buffer.from("a hidden tail")]);
    const { status, body } = await upload(withTail, { type: "application/pdf" });
    expect([status, body.width, body.height]).toEqual([201, 60, 80]);

    const stored = await download(body.id);
    const clean = { format: "jpeg", width: 60, height: 80, hasMetadata: false, isUpright: true };
    expect(await examine(stored)).toEqual(clean);
    expect(stored.includes("hidden tail")).toBe(false);
  },
);

test("what is no usable picture is refused by its cause, and the former photo stays", async () => {
  const { upload, listed } = await withUploads();
  const { id } = (await upload(photo)).body;
  // A few hundred bytes whose header claims 60,000 by 60,000 pixels.
  const vast = await sharp(photo).jpeg().toBuffer();
  vast.writeUInt32BE(0xea60ea60, vast.indexOf(Buffer.from([0xff, 0xc0])) + 5);
  const grainy = await phonePhoto(200, 200, 40);

  const refusals: [Buffer, number, string][] = [
    [Buffer.concat([photo, Buffer.alloc(MAX_PHOTO_BYTES)]), 413, "tooLarge"],
    [vast, 413, "tooManyPixels"],
    [grainy.subarray(0, grainy.length / 2), 422, "unreadableImage"],
    [photo.subarray(0, 20), 422, "unreadableImage"],
    [Buffer.from("%PDF-1.7"), 415, "unsupportedFile"],
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 415, "unsupportedFile"],
    [Buffer.alloc(0), 415, "unsupportedFile"],
  ];
  for (const [bytes, ...wanted] of refusals) {
    const { status, body } = await upload(bytes);
    expect([status, body.code]).toEqual(wanted);
  }
  expect(await listed()).toEqual([id]);
});

test("pure noise, the worst case, is stored in under 2 MB too", async () => {
  const raw = { width: 1600, height: 1600, channels: 3 } as const;
  const noise = await sharp(randomBytes(1600 * 1600 * 3), { raw })
    .jpeg({ quality: 75 })
    .toBuffer();
  const { body } = await (await withUploads()).upload(noise);
  expect(body.bytes).toBeLessThan(MAX_PHOTO_BYTES);
});

test("a replaced or removed photo leaves the disk, and no replay brings it back", async () => {
  const { api, path, upload, listed } = await withUploads();
  const [first, pack, second] = [newId(), newId(), newId()];
  await upload(photo, { id: first });
  await upload(photo, { id: pack, kind: "pack" });
  const places = [await placeOf(first), await placeOf(pack)];
  const { cursor } = (await api.get(`${path}/changes`)).body;
  expect(places.map(existsSync)).toEqual([true, true]);

  const twice = await Promise.all([upload(photo, { id: second }), upload(photo, { id: second })]);
  expect(twice.map(({ status }) => status).sort()).toEqual([200, 201]);
  for (const id of [pack, pack, newId()]) {
    expect((await api.delete(`${path}/photos/${id}`)).status).toBe(204);
  }
  expect((await upload(photo, { id: first })).status).toBe(200);

  expect(await listed()).toEqual([second]);
  // The server's own sweep may be the one that is deleting them.
  await expect.poll(() => places.map(existsSync)).toEqual([false, false]);
  expect((await api.get(`${path}/photos/${first}`)).status).toBe(404);
  const { photos } = (await api.get(`${path}/changes?cursor=${cursor}`)).body.collections;
  expect(photos).toMatchObject({ put: [{ id: second }], removed: [first, pack] });
  expect((await (await withUploads()).upload(photo, { id: second })).body.code).toBe("idInUse");
});
