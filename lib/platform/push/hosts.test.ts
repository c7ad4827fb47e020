import { expect, test } from "vitest";
import { isPushEndpoint } from "./hosts";

const isAllowed = (url: string) =>
  isPushEndpoint(new URL(url), ["push.example:8443", "b.example:443"]);

test.each([
  "https://fcm.googleapis.com/fcm/send/a",
  "https://FCM.googleapis.com:443/wp/a",
  "https://jmt17.google.com/fcm/send/a",
  "https://updates.push.services.mozilla.com/wpush/v2/a",
  "https://web.push.apple.com/a",
  "https://wns2-par02p.notify.windows.com/w/?token=a",
  "https://push.example:8443/a",
  "https://b.example/a",
])("allows %s", (url) => expect(isAllowed(url)).toBe(true));

test.each([
  "http://fcm.googleapis.com/a",
  "https://fcm.googleapis.com:8443/a",
  "https://fcm.googleapis.com.other.example/a",
  "https://fcm.googleapis.com@other.example/a",
  "https://name@fcm.googleapis.com/a",
  "https://other.example/fcm.googleapis.com",
  "https://storage.googleapis.com/a",
  "https://notpush.apple.com/a",
  "https://push.example/a",
  "https://push.example:8444/a",
  "http://push.example:8443/a",
])("refuses %s", (url) => expect(isAllowed(url)).toBe(false));
