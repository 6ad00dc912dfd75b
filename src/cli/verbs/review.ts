import { refusal } from "../../errors.ts";
import { tasksForReviewer } from "../../reviews/due.ts";
import { codeReview, recordReview } from "../../reviews/request.ts";
import { PERSON } from "../../workflow/review.ts";
import { someOf } from "../../workflow/texts/words.ts";
import { changeFor } from "../context.ts";
import type { Call, Outcome, Run } from "../verb.ts";

/** A person stands in for the reviewer. */
function accept(call: Call): Outcome {
  const change = changeFor(call);
  const tasks = tasksForReviewer(change);
  if (tasks.length === 0) throw refusal("no-review-due", "No review is due.", "Run `pawl next`.");
  const request = codeReview(change, tasks);
  recordReview(change, request, PERSON, { findings: [] });
  return {
    data: { accepted: request.tasks },
    text: `Recorded your review of ${someOf(request.tasks)}. Next: \`pawl next\`.`,
  };
}

export const run: Run = (call) => accept(call);
