import { expect, test } from "vitest";
import { until } from "../support/pawl.ts";
import { folder } from "../support/scratch.ts";
import { building, task } from "./support.ts";

test("a busy holder keeps the lock, and once it is killed the next takes over with its task not done", async () => {
  const signs = folder();
  const slow = `cd '${signs.root}' && touch began && while test -e began; do sleep 0.1; done`;
  const scratch = await building([`T1 Slow | Files: \`1.txt\` | Check: \`${slow}\``, task(2)]);
  const holder = scratch.write({ "1.txt": "1", "2.txt": "2" }).spawn(["done", "T1"]);
  await until(() => signs.has("began"));

  const waiter = scratch.spawn(["done", "T2"]);
  await new Promise((resolve) => waiter.child.stderr.once("data", resolve).once("end", resolve));
  expect(await scratch.states()).toEqual({ T1: "todo", T2: "todo" });

  process.kill(-holder.child.pid!, "SIGKILL");
  const ended = await waiter;
  signs.remove("began");
  expect(ended).toMatchObject({ exit: 0, stderr: expect.stringContaining("waiting for a run") });
  expect(await scratch.states()).toEqual({ T1: "todo", T2: "done" });
});
