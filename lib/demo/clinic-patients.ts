import { demoId } from "./clinic-plan";

const GIVEN = ["Ada", "Bruno", "Clara", "Davi", "Elsa", "Femi", "Greta", "Hugo", "Inês", "Jonas"];
const FAMILY = ["Example", "Sample", "Madeup", "Specimen", "Fictive", "Mockford"];

/** People with no account, whom only the clinic knows. */
export const DEMO_PATIENTS = FAMILY.flatMap((family) =>
  GIVEN.map((given) => `${given} ${family}`),
).map((name, index) => ({
  id: demoId(`patient/${name}`),
  name,
  birthDate: `${1938 + ((index * 17) % 70)}-0${1 + (index % 9)}-${10 + (index % 19)}`,
}));
