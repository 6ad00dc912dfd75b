import { statusOf, type Status, type TaskStatus } from "../../actions/status.ts";
import type { TaskState } from "../../workflow/fold.ts";
import { showDiagnostic } from "../../workflow/lint/lint.ts";
import { counted, lines, oneLine, paragraphs, someOf, table } from "../../workflow/texts/words.ts";
import { changeFor } from "../context.ts";
import type { Run } from "../verb.ts";

const MARKS: Record<TaskState, string> = {
  todo: "·",
  active: "▸",
  done: "✓",
  unconfirmed: "?",
  claimed: "?",
  blocked: "✗",
  skipped: "-",
};

function remarksOn(task: TaskStatus): string {
  const remarks = [
    task.provedElsewhere && "proved elsewhere",
    task.state === "claimed" && (task.accepted ? "accepted with no proof" : "ticked with no proof"),
    task.passedBefore.length > 0 && "its check passed before the work began, so it proves nothing",
    task.waitingFor.length > 0 && `needs ${someOf(task.waitingFor, 4)}`,
    task.lastFailure && `${counted(task.attempts, "failed attempt")}`,
    task.reason && oneLine(task.reason, 80),
  ].filter(Boolean);
  return remarks.length > 0 ? ` (${remarks.join("; ")})` : "";
}

function showStatus(status: Status): string {
  const { plan, title, dialect, approved, tasks, done, next, diagnostics, deferred, note, gates } = status;
  const red = gates.filter(({ knownRed }) => knownRed).map(({ name }) => name);
  return paragraphs(
    lines(
      oneLine(title),
      `${plan}${dialect === "pawl" ? "" : ` (${dialect})`}: ${done} of ${tasks.length} done, ${approved ? "approved" : "not approved"}`,
    ),
    table(tasks.map((task) => [MARKS[task.state], task.id, task.state, oneLine(task.title, 90) + remarksOn(task)])),
    red.length > 0 && `Known red: ${red.join(", ")}`,
    note && `Note: ${note}`,
    deferred.length > 0 && lines("Deferred", ...deferred.map((item) => `  ${oneLine(item, 400)}`)),
    lines(
      ...diagnostics.slice(0, 5).map(showDiagnostic),
      diagnostics.length > 5 && `\`pawl lint\` lists ${diagnostics.length - 5} more.`,
    ),
    `Next: ${[next.action, someOf(next.tasks)].join(" ").trim()}`,
  );
}

export const run: Run = (call) => {
  const status = statusOf(changeFor(call));
  return { data: status, text: call.has("json") ? "" : showStatus(status) };
};
