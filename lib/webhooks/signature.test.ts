import { expect, test } from "vitest";
import { signedHeaders } from "./signature";

test("a signature equals the one that the standardwebhooks library makes", () => {
  const secret = `whsec_${Buffer.alloc(32, 7).toString("base64")}`;
  expect(signedHeaders(secret, { id: "one", body: '{"a":"é"}' }, 1_800_000_000_999)).toEqual({
    "webhook-id": "one",
    "webhook-timestamp": "1800000000",
    "webhook-signature": "v1,9UZcsPPPfGwmOQ0gFix45T1OY95O0eHSmZdizpWNdb4=",
  });
});
