import { copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { v7 as newId } from "uuid";
import { beforeAll, expect, test } from "vitest";
import { addMedication } from "@/lib/medications/server/add";
import { eraseMedication } from "@/lib/medications/server/erase";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { loadFile, saveFile, sweepFiles } from "@/lib/platform/files/files";
import { FILE_TYPES, IMAGE_TYPES } from "@/lib/platform/files/types";
import { newAccount } from "@/tests/support/accounts";
import { freshDatabase } from "@/tests/support/database";
import { medicine } from "@/tests/support/medicines";

beforeAll(freshDatabase);

const LEAFLET = Buffer.from("%PDF-1.7 a made-up leaflet");
const save = async () => (await saveFile(LEAFLET, FILE_TYPES)).id;
const placeOf = (id: string) => `${process.env.FILES_DIR}/${id.slice(-2)}/${id}`;
const anHourPasses = () => db().looseFile.updateMany({ data: { deleteAfter: new Date(0) } });

async function newHolder() {
  const { actor, patientId } = await newAccount();
  const medicationId = (await addMedication(actor, patientId, medicine)).value.id;
  const row = { patientId, medicationId, width: 1, height: 1, bytes: 1, sequence: 9 };
  const hold = (fileId: string, tx: Tx = db()) =>
    tx.medicinePhoto.create({ data: { ...row, id: newId(), kind: "pill", fileId } });
  return { actor, patientId, medicationId, hold };
}

test("a file lies encrypted, for its owner alone, and comes back whole", async () => {
  const file = await saveFile(LEAFLET, FILE_TYPES);
  expect(file).toMatchObject({ type: "application/pdf", bytes: LEAFLET.length });
  expect(readFileSync(placeOf(file.id)).includes("leaflet")).toBe(false);
  expect(statSync(placeOf(file.id)).mode & 0o777).toBe(0o600);
  expect(await loadFile(file.id)).toEqual(LEAFLET);
});

test("a file that was changed, or put in another's place, is not given out", async () => {
  const [one, other] = [await save(), await save()];
  copyFileSync(placeOf(one), placeOf(other));
  await expect(loadFile(other)).rejects.toThrow(/authenticate/);
  writeFileSync(placeOf(one), readFileSync(placeOf(one)).subarray(0, -1));
  await expect(loadFile(one)).rejects.toThrow(/authenticate/);
  await expect(loadFile(newId())).rejects.toMatchObject({ status: 404, code: "fileMissing" });
});

test.each([
  [LEAFLET, /is application\/pdf/],
  [Buffer.from("<svg></svg>"), /unknown type/],
  [Buffer.from("RIFF....WAVE"), /unknown type/],
  [Buffer.alloc(0), /is empty/],
])("the content decides the type: %s", async (bytes, reason) => {
  await expect(saveFile(bytes, IMAGE_TYPES)).rejects.toThrow(reason);
});

test("the file of a failed transaction goes after an hour, and a held one stays", async () => {
  const { hold } = await newHolder();
  const [lost, kept] = [await save(), await save()];
  const failing = transaction((tx) => hold(lost, tx).then(() => Promise.reject(new Error("no"))));
  await expect(failing).rejects.toThrow("no");
  await hold(kept);
  writeFileSync(`${placeOf(lost)}.part`, "what a crash left");
  expect(await sweepFiles()).toBe(0);

  await anHourPasses();
  await sweepFiles();
  const places = [placeOf(lost), `${placeOf(lost)}.part`, placeOf(kept)];
  expect(places.map(existsSync)).toEqual([false, false, true]);
  await expect((await newHolder()).hold(lost)).rejects.toThrow(/is gone/);
});

test("erasing a medicine, or its patient, takes its files off the disk", async () => {
  const [first, second] = [await newHolder(), await newHolder()];
  const ids = [await save(), await save()] as const;
  await first.hold(ids[0]);
  await second.hold(ids[1]);
  await eraseMedication(first.actor, first.patientId, first.medicationId);
  expect(ids.map(placeOf).map(existsSync)).toEqual([false, true]);

  await db().patient.delete({ where: { id: second.patientId } });
  expect(await sweepFiles()).toBe(1);
  expect(existsSync(placeOf(ids[1]))).toBe(false);
});
