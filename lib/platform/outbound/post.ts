import { lookup } from "node:dns";
import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { isListed, isPublicAddress, mayCall } from "./addresses";

/** An answer's status, or why there was none. */
export type Outcome = number | "blocked" | "timeout" | "unreachable";

export interface Post {
  url: URL;
  headers: Record<string, string>;
  body: string;
  allowedHosts: readonly string[];
  timeout: number;
}

class Blocked extends Error {}

/** The socket goes to the very address that was checked, so a name cannot change in between. */
const lookUpPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, options, (error, found, family) => {
    if (error) return callback(error, "");
    const addresses = typeof found === "string" ? [found] : found.map(({ address }) => address);
    if (addresses.every(isPublicAddress)) callback(null, found, family);
    else callback(new Blocked(), "");
  });
};

/** Posts to an address that someone typed. It follows no redirect, and reads no answer's body. */
export async function post({ url, headers, body, allowedHosts, timeout }: Post): Promise<Outcome> {
  if (!mayCall(url, allowedHosts)) return "blocked";
  const signal = AbortSignal.timeout(timeout);
  const guard = isListed(url, allowedHosts) ? {} : { lookup: lookUpPublic };
  const options = { method: "POST", headers, signal, agent: false, ...guard };
  return new Promise((resolve) => {
    const request = (url.protocol === "https:" ? https : http).request(url, options);
    request.on("response", (response) => {
      resolve(response.statusCode ?? "unreachable");
      response.destroy();
    });
    request.on("error", (error) => {
      if (error instanceof Blocked) resolve("blocked");
      else resolve(signal.aborted ? "timeout" : "unreachable");
    });
    request.on("close", () => resolve("unreachable"));
    request.end(body);
  });
}
