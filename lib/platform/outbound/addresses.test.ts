import { expect, test } from "vitest";
import { mayCall } from "./addresses";

// Text only: nothing here is ever connected to.
test.each([
  ["https://scheduler.example/hook", true],
  ["https://203.0.113.7/hook", true],
  ["http://desk.example:8080/hook", true],
  ["http://desk.example:8081/hook", false],
  ["http://scheduler.example/hook", false],
  ["https://name:word@scheduler.example/", false],
  ["ftp://desk.example:8080/", false],
  ["https://127.0.0.1/", false],
  ["https://2130706433/", false],
  ["https://10.1.2.3/", false],
  ["https://172.31.0.1/", false],
  ["https://[::1]/", false],
  ["https://[::ffff:10.1.2.3]/", false],
  ["https://[fd00::1]/", false],
])("%s: %s", (url, wanted) => {
  expect(mayCall(new URL(url), ["desk.example:8080"])).toBe(wanted);
});
