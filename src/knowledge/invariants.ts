import { runChecks } from "../evidence/runner.ts";
import { fingerprintOf, type Snapshot, type Workspace } from "../evidence/snapshot.ts";
import type { Receipt } from "../workflow/events.ts";
import { oneLine } from "../workflow/texts/words.ts";
import { invariantsOf } from "./rules.ts";

/** Runs the rules' checks, up to the first failure. They are approved with the gates, and reported as gates are. */
export async function runInvariants(workspace: Workspace, snapshot: Snapshot): Promise<Receipt[]> {
  const checks = invariantsOf(workspace.project).map(({ rule, command }) => ({
    command,
    gate: `rule "${oneLine(rule, 120)}"`,
  }));
  return checks.length > 0 ? runChecks(workspace, checks, fingerprintOf(workspace, snapshot.files)) : [];
}
