import type { Change } from "../../actions/change.ts";
import { planRollback, rollBack, type Revert } from "../../actions/rollback.ts";
import { lines, oneLine, someOf } from "../../workflow/texts/words.ts";
import { consent } from "../consent.ts";
import { asWriter, changeFor, taskFor } from "../context.ts";
import type { Call, Run } from "../verb.ts";

const revertsFor = (call: Call, change: Change): Revert[] =>
  planRollback(change, call.args[0] ? taskFor(call, change) : undefined);

export const previewRollback = (call: Call): string =>
  lines(
    "These tasks would be reverted with new commits, and reopened:",
    ...revertsFor(call, changeFor(call)).map(
      ({ task, title, commit }) => `  ${task} ${commit.slice(0, 7)} ${oneLine(title, 80)}`,
    ),
  );

export const run: Run = async (call) => {
  await consent(call, previewRollback(call), "Roll back?");
  return asWriter(changeFor(call), async (change) => {
    const reverts = revertsFor(call, change);
    const commits = await rollBack(change, reverts);
    const reopened = reverts.map(({ task }) => task);
    return { data: { reopened, commits }, text: `Reverted and reopened ${someOf(reopened, 40)}.` };
  });
};
