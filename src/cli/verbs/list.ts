import { existsSync } from "node:fs";
import { join } from "node:path";
import { changeOf, openWorkspace } from "../../actions/change.ts";
import { findPlans } from "../../documents/plans.ts";
import { countDone } from "../../workflow/fold.ts";
import { showDiagnostic } from "../../workflow/lint/lint.ts";
import { lines, oneLine, table } from "../../workflow/texts/words.ts";
import type { Run } from "../verb.ts";

export const run: Run = (call) => {
  const workspace = openWorkspace(call.cwd);
  const { plans: found, unreadable } = findPlans(workspace.project);
  const hasRecords = existsSync(join(workspace.project.root, ".pawl/changes"));
  const plans = found.map((plan) => ({
    plan: plan.name,
    dialect: plan.dialect,
    tasks: plan.tasks.length,
    done: hasRecords ? countDone(changeOf(workspace, plan).progress) : plan.tasks.filter(({ ticked }) => ticked).length,
    title: plan.title,
    file: plan.file,
  }));
  const rows = plans.map(({ plan, dialect, tasks, done, title }) => [
    `${done}/${tasks}`,
    dialect,
    plan,
    oneLine(title, 60),
  ]);
  return {
    data: { plans, diagnostics: unreadable },
    text: lines(table(rows) || "There is no plan here.", ...unreadable.map(showDiagnostic)),
  };
};
