import { startTask } from "../../actions/tasks.ts";
import type { Standing } from "../../workflow/events.ts";
import { lines } from "../../workflow/texts/words.ts";
import { asWriter, changeFor, taskFor } from "../context.ts";
import type { Run } from "../verb.ts";

const STANDINGS: Record<Standing, string> = {
  failed: "red",
  absent: "absent (its test file does not exist yet)",
  passed: "passed already (so it proves nothing until you add a test that fails)",
};

export const run: Run = (call) =>
  asWriter(changeFor(call), async (change) => {
    const task = taskFor(call, change);
    if (task.proof) return { data: { task: task.id, state: task.state }, text: `${task.id} is already ${task.state}.` };
    const before = await startTask(change, task);
    const standings = Object.entries(before).map(([command, standing]) => `  ${STANDINGS[standing]}: ${command}`);
    return {
      data: { task: task.id, state: "active", before },
      text: lines(`${task.id} is active. Before the work:`, ...standings),
    };
  });
