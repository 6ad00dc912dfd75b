import type { Change } from "../../actions/change.ts";
import { briefOf, decisionFor } from "../../actions/next.ts";
import { startTask } from "../../actions/tasks.ts";
import { dispatch } from "../../builders/dispatch.ts";
import { lackingIn } from "../../builders/set-up.ts";
import { projectIn, worktreeFor } from "../../builders/worktrees.ts";
import type { Standing } from "../../workflow/events.ts";
import type { LiveTask } from "../../workflow/fold.ts";
import { builderBrief } from "../../workflow/texts/delegation.ts";
import { lines } from "../../workflow/texts/words.ts";
import { asWriter, changeFor, taskFor } from "../context.ts";
import type { Outcome, Run } from "../verb.ts";

const STANDINGS: Record<Standing, string> = {
  failed: "red",
  absent: "absent (its test file does not exist yet)",
  passed: "passed already (so it proves nothing until you add a test that fails)",
};

async function startInWorktree(change: Change, task: LiveTask): Promise<Outcome> {
  const worktree = await dispatch(change, task);
  const [folder, lacking] = [projectIn(change.project, worktree).root, lackingIn(change.project, worktree)];
  const instructions = builderBrief(briefOf(change, decisionFor(change)), task, folder, lacking);
  return { data: { task: task.id, state: "active", worktree: folder, lacking, instructions }, text: instructions };
}

async function startInPlace(change: Change, task: LiveTask): Promise<Outcome> {
  const before = await startTask(change, task);
  const standings = Object.entries(before).map(([command, standing]) => `  ${STANDINGS[standing]}: ${command}`);
  const text = lines(`${task.id} is active.${standings.length > 0 ? " Before the work:" : ""}`, ...standings);
  return { data: { task: task.id, state: "active", before }, text };
}

export const run: Run = async (call) => {
  const found = changeFor(call);
  const task = taskFor(call, found);
  if (task.proof) return { data: { task: task.id, state: task.state }, text: `${task.id} is already ${task.state}.` };
  if (call.has("worktree") || worktreeFor(found, task.id)) return startInWorktree(found, task);
  return asWriter(found, (change) => startInPlace(change, taskFor(call, change)));
};
