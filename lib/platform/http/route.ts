import type { z } from "zod";
import type { Actor } from "@/lib/platform/access/actor";
import type { DeviceActor } from "@/lib/platform/access/device";
import type { DeviceAction } from "@/lib/platform/access/policy";
import { readBody, readBytes } from "./body";
import { uuid } from "./fields";
import { guard, type Permission } from "./guard";
import { parse } from "./parse";
import { invalid, notFound } from "./problem";
import { type Made, respond, respondToError } from "./respond";

/** For routes whose body or answer is a file and not JSON. */
interface Files {
  /** The body is a file of one of these types. The handler reads it with `upload()`. */
  takesFile?: { types: readonly string[]; maxBytes: number };
  /** The answer is a file of one of these types. The handler returns `fileResponse()`. */
  givesFile?: readonly string[];
}

/** What the OpenAPI document says of a route. */
export interface Operation extends Files {
  summary: string;
  permission: Permission;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The body may also come as an HTML form. */
  takesForm?: true;
  /** Left out for 204. */
  answer?: z.ZodType;
  /** The handler returns `Made`. */
  makes?: true;
}

interface Call<P extends Permission, Query, Body> {
  actor: P extends "public" | "cron" ? null : P extends DeviceAction ? DeviceActor : Actor;
  /** Every path parameter is a UUID. */
  params: { patientId: string; id: string };
  query: Query;
  body: Body;
  request: Request;
  /** Reads the file, up to its limit. A service calls it once it has authorized. */
  upload: () => Promise<Buffer>;
}

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;
type Result<Answer> = Answer extends z.ZodType ? z.input<Answer> | Made<z.input<Answer>> : void;

interface Definition<P extends Permission, Query, Body, Answer> extends Files {
  summary: string;
  permission: P;
  query?: Query;
  body?: Body;
  takesForm?: true;
  answer?: Answer;
  makes?: true;
  /** Returns a `Response` only where it must set headers of its own. */
  handle: (
    call: Call<P, Parsed<Query>, Parsed<Body>>,
  ) => Promise<Result<NoInfer<Answer>> | Response>;
}

type Context = { params: Promise<Record<string, string | string[] | undefined>> };
export type Route = ((request: Request, context: Context) => Promise<Response>) & {
  operation: Operation;
};

function parseParams(params: object | undefined): Record<string, string> {
  const entries = Object.entries(params ?? {}).map(([name, value]) => {
    const result = uuid.safeParse(value);
    if (!result.success) throw notFound(name);
    return [name, result.data];
  });
  return Object.fromEntries(entries);
}

/** The one door: sign-in, limits, parsing, errors and the route's entry in OpenAPI. */
export function route<
  P extends Permission,
  Query extends z.ZodObject | undefined = undefined,
  Body extends z.ZodType | undefined = undefined,
  Answer extends z.ZodType | undefined = undefined,
>({ handle, ...operation }: Definition<P, Query, Body, Answer>): Route {
  async function handler(request: Request, context: Context): Promise<Response> {
    try {
      const actor = await guard(request, operation.permission);
      const params = parseParams(await context.params);
      const search = Object.fromEntries(new URL(request.url).searchParams);
      const query = operation.query && parse(operation.query, search);
      const body =
        operation.body && parse(operation.body, await readBody(request, operation.takesForm));
      const upload = (): Promise<Buffer> => readBytes(request, operation.takesFile?.maxBytes ?? 0);
      const call = { actor, params, query, body, request, upload };
      return respond(await handle(call as Call<P, Parsed<Query>, Parsed<Body>>));
    } catch (error) {
      // A phone that loses its network in mid-request is no fault of the server's.
      const isHangUp = error instanceof Error && error.message === "aborted";
      return respondToError(isHangUp ? invalid("The body was cut off.") : error, operation.summary);
    }
  }
  return Object.assign(handler, { operation });
}
