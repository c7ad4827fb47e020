import { generate } from "selfsigned";

/** A certificate for loopback that is its own authority, made anew for each run. */
export async function loopbackCertificate() {
  const made = await generate([{ name: "commonName", value: "Careloop test push service" }], {
    keyType: "ec",
    algorithm: "sha256",
    notBeforeDate: new Date(Date.now() - 3_600_000),
    extensions: [
      { name: "basicConstraints", cA: true },
      { name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] },
    ],
  });
  return { key: made.private, cert: made.cert };
}
