import type { Change } from "../actions/change.ts";
import { marksFor } from "../actions/done.ts";
import { applyChanges } from "../disk/changes.ts";
import { record } from "../evidence/log.ts";
import type { EventBody } from "../workflow/events.ts";
import type { LiveTask } from "../workflow/fold.ts";

/** Takes back the proof of tasks that must pass again. Their commits stay. */
export function reopen(change: Change, tasks: LiveTask[]): void {
  record(change, ...tasks.map(({ id }): EventBody => ({ type: "reverted", task: id })));
  // A tick that stayed would be taken for a claim, which the next approval accepts.
  for (const task of tasks) applyChanges(change.project.root, marksFor(change, task, false));
}
