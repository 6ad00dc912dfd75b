import { rmSync } from "node:fs";
import { loadChange, openWorkspace, planInHand, planNamed } from "../actions/change.ts";
import { readState, writeState } from "../disk/files.ts";
import { localFile } from "../project/local-files.ts";
import { tasksForReviewer, wantsChallenge } from "../reviews/due.ts";
import { REPORT_FORM } from "../reviews/report.ts";
import { challenge, codeReview, readReport, recordReview, type ReviewRequest } from "../reviews/request.ts";
import { engineFor } from "../workflow/models.ts";
import { REVIEWER } from "../workflow/review.ts";
import type { Handler } from "./protocol.ts";

/*
 * The building agent only starts the reviewer. Its prompt is replaced on the way in, and its report is taken on the way
 * out, so the builder neither briefs it nor speaks for it.
 */

export const briefReviewer: Handler = ({ cwd, session_id: session = "", tool_input: input }) => {
  const workspace = openWorkspace(cwd, session);
  const ref = planInHand(workspace);
  const change = ref && loadChange(workspace, ref);
  const tasks = change ? tasksForReviewer(change) : [];
  const request =
    change && (tasks.length > 0 ? codeReview(change, tasks) : wantsChallenge(change) && challenge(change));
  const file = localFile.reviewRequest(workspace.project, session);
  if (!request) return void rmSync(file, { force: true });
  writeState(file, { ...request, prompt: "" });
  const { description, subagent_type, run_in_background } = input ?? {};
  const updatedInput = {
    description,
    subagent_type,
    run_in_background,
    ...engineFor(workspace.config, "review"),
    prompt: request.prompt,
  };
  return { hookSpecificOutput: { hookEventName: "PreToolUse", updatedInput } };
};

export const takeReport: Handler = ({
  cwd,
  session_id: session = "",
  last_assistant_message: text = "",
  stop_hook_active: askedAgain,
}) => {
  const workspace = openWorkspace(cwd, session);
  const file = localFile.reviewRequest(workspace.project, session);
  const request = readState<ReviewRequest>(file);
  const ref = request && planNamed(workspace.project, request.plan);
  if (!request || !ref) return undefined;
  const change = loadChange(workspace, ref);
  const report = readReport(change, text);
  if ("problem" in report && !askedAgain)
    return { decision: "block", reason: `Pawl cannot record this: ${report.problem}. Answer with ${REPORT_FORM}` };
  rmSync(file);
  recordReview(change, request, REVIEWER, report);
  return undefined;
};
