import { fork, type Serializable } from "node:child_process";
import { once } from "node:events";

/** A sender in a process of its own, which answers each message with one. */
export async function startChild(file: URL, args: string[] = []) {
  const child = fork(file, args, { stdio: ["ignore", 2, 2, "ipc"] });
  const exited = once(child, "exit");
  const died = exited.then(([code]) => Promise.reject(new Error(`A sender ended with ${code}.`)));
  const answer = async () => (await Promise.race([once(child, "message"), died]))[0];
  await answer();
  return {
    ask(message: Serializable): Promise<number> {
      child.send(message);
      return answer();
    },
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}

export type Child = Awaited<ReturnType<typeof startChild>>;
