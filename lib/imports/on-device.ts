import "./without-eval";

export { readFhir } from "./fhir/read";
