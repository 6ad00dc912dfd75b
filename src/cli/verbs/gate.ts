import { loadChange, openWorkspace, planInHand } from "../../actions/change.ts";
import { gateStanding, requireStandings, requireTestsIntact, standingsOf } from "../../actions/standing.ts";
import { badInput, EXIT } from "../../errors.ts";
import { joinOrRun } from "../../evidence/exclusive.ts";
import { runGates } from "../../evidence/gates.ts";
import { fingerprintOf, relevanceTest, type Snapshot, type Workspace } from "../../evidence/snapshot.ts";
import { lines, someOf } from "../../workflow/texts/words.ts";
import { changeFor, showReceipts } from "../context.ts";
import type { Call, Run } from "../verb.ts";

/** A change that is under way must be as approved too, or the gates would vouch for work that got round it. */
function requireApproved(call: Call, workspace: Workspace, snapshot: Snapshot): void {
  const ref = planInHand(workspace);
  const change = call.has("plan") ? changeFor(call) : ref && loadChange(workspace, ref);
  const standings = change && standingsOf(change);
  if (!change || !standings || standings.plan.first) return requireStandings([gateStanding(workspace)]);
  requireStandings([standings.plan, standings.gates]);
  requireTestsIntact(change, snapshot);
}

export const run: Run = async (call) => {
  const found = openWorkspace(call.cwd);
  if (!found.project.initialised)
    throw badInput("not-initialised", "This project has no gates yet.", "Run `pawl init`.");
  const result = await joinOrRun(found, "gate", async (snapshot) => {
    const workspace = openWorkspace(call.cwd);
    requireApproved(call, workspace, snapshot);
    const gates = await runGates(workspace, snapshot, "push");
    const uncommitted = workspace.project.repository ? snapshot.dirty.filter(relevanceTest(workspace)) : [];
    return {
      passed: gates.every(({ passed }) => passed),
      gates,
      uncommitted,
      fingerprint: fingerprintOf(workspace, snapshot.files),
    };
  });
  const { passed, gates, uncommitted } = result;
  return {
    exit: passed ? EXIT.yes : EXIT.no,
    data: result,
    text: lines(
      showReceipts(found, gates) || 'There are no gates, so nothing was run. Add them to "gates" in .pawl/config.json.',
      passed &&
        gates.length > 0 &&
        uncommitted.length > 0 &&
        `They passed with uncommitted work: ${someOf(uncommitted)}. Commit it before you push.`,
    ),
  };
};
