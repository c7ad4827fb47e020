import { expect, test } from "vitest";
import { addDependant } from "@/lib/circle/server/dependants";
import { leaveLink } from "@/lib/circle/server/end";
import { addMedication } from "@/lib/medications/server/add";
import { link } from "@/tests/support/circle";
import { daily, useWorld } from "./world";

const world = useWorld();

const remindersOf = ({ device }) =>
  device
    .received()
    .map(({ message }) => message.notification)
    .filter(({ data }) => data.kind === "dose");

test("a dependant's doses ring by name for each guardian, while they are one, and for no other carer", async () => {
  world.jumpTo("2027-12-03 07:00");
  const [mother, father, aunt] = [
    await world.newPerson(),
    await world.newPerson(),
    await world.newPerson(),
  ];
  const { id } = (await addDependant(mother.actor, { name: "Kit", timeZone: "Europe/Berlin" }))
    .value;
  const fathersLink = await link(id, father.id, "guardian");
  await link(id, aunt.id, "family");
  const medicine = { name: "Alphamol", unit: "tablet", schedule: daily("2027-12-03", ["08:00"]) };
  await world.write(() => addMedication(mother.actor, id, medicine));
  await mother.add("Own", daily("2027-12-03", ["08:00"]));

  await world.runUntil("2027-12-03 08:01");
  await world.write(() => leaveLink(father.actor, fathersLink));
  await world.runUntil("2027-12-03 08:16");

  const [kits, own] = [true, false].map((isKit) =>
    remindersOf(mother).filter(({ data }) => (data.patientId === id) === isKit),
  );
  expect(kits.map(({ title }) => title)).toEqual(Array(2).fill("Time for Kit’s medicine"));
  expect(kits[0].navigate).toContain(`/alarm?for=${id}`);
  expect(own.map(({ title }) => title)).toEqual(Array(2).fill("Time for your medicine"));
  expect(kits[0].tag).not.toBe(own[0].tag);
  expect([father, aunt].map((carer) => remindersOf(carer).length)).toEqual([1, 0]);
});

test("a person with an account gets their own reminders, and their guardian does not", async () => {
  world.jumpTo("2027-12-03 07:00");
  const [patient, guardian] = [await world.newPerson(), await world.newPerson()];
  await link(patient.patientId, guardian.id, "guardian");
  await patient.add("Alphamol", daily("2027-12-03", ["08:00"]));
  await world.runUntil("2027-12-03 08:01");
  expect([patient, guardian].map((each) => remindersOf(each).length)).toEqual([1, 0]);
});
