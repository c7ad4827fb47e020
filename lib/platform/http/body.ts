import { invalid, Problem } from "./problem";

export const MAX_BODY_BYTES = 256 * 1024;

function tooLarge(): Problem {
  return new Problem(413, "tooLarge", `The body is larger than ${MAX_BODY_BYTES} bytes.`);
}

/** Reads JSON, and stops reading as soon as the limit is passed. No body reads as `{}`. */
export async function readJson(request: Request): Promise<unknown> {
  if (Number(request.headers.get("content-length")) > MAX_BODY_BYTES) throw tooLarge();
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > MAX_BODY_BYTES) throw tooLarge();
    chunks.push(read.value);
  }
  if (size === 0) return {};
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks)));
  } catch {
    throw invalid("The body is not valid JSON in UTF-8.");
  }
}
