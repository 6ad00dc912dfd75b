import type { Change } from "../../actions/change.ts";
import { report } from "../../workflow/lint/rule.ts";
import type { Diagnostic, Plan, Task } from "../../workflow/model.ts";
import type { Pin } from "../../workflow/pin.ts";
import { commandOf, hasLabel, lacks, lintLabels, lintOrder, pathsOf, pinOf, settingOf, wordsOf } from "../labels.ts";

export const resetOf = (node: Task): string | undefined => commandOf(node, "Reset");
export const inputsOf = (node: Task): string[] => [...pathsOf(node, "Fixture"), ...pathsOf(node, "Frozen")];
export const writesOf = (node: Task): string[] => pathsOf(node, "Writes");
export const endToEndOf = (plan: Plan): string | undefined => settingOf(plan, "end-to-end")?.replace(/^`(.*)`$/s, "$1");

const LABELS = {
  commands: ["Reset"],
  others: ["Hypothesis", "Fixture", "Frozen", "Cut", "Writes", "Reference", "Only if"],
};

const REQUIRED = {
  Hypothesis: "<what this link does if it works>",
  Cut: "<what keeps the next link from running>, or none",
  Reset: "`<command that clears the last attempt>`, or none",
  "Time limit": "30s",
};

function lintNode(node: Task): Diagnostic[] {
  const missing = Object.entries(REQUIRED).filter(([label]) => !wordsOf(node, label));
  if (!hasLabel(node, "Fixture") && !hasLabel(node, "Frozen"))
    missing.push(["Fixture", "`<its input files>`, or - Frozen: `<an earlier node's output>`"]);
  return [...lintLabels(node, LABELS), ...missing.map(([label, example]) => lacks(node, label, example))];
}

export function lintChain({ plan }: Change): Diagnostic[] {
  const found = [...plan.tasks.flatMap(lintNode), ...lintOrder(plan)];
  if (endToEndOf(plan)) return found;
  const fix = "Add to the front matter: end-to-end: <command that runs the whole workflow and checks its result>";
  return [report("error", "no-end-to-end")({ file: plan.file, line: 1 }, "Nothing confirms the chain.", fix), ...found];
}

export function pins({ plan }: Change): Pin {
  const ofNodes = plan.tasks.map((node) =>
    pinOf(node, {
      reset: resetOf(node),
      reads: inputsOf(node).join(", "),
      writes: [...writesOf(node), ...node.files].join(", "),
      "time limit": wordsOf(node, "Time limit"),
    }),
  );
  const order = plan.tasks.map(({ id }) => id).join(", ");
  return Object.assign({ order: [order], "end-to-end": [endToEndOf(plan) ?? ""] }, ...ofNodes);
}
