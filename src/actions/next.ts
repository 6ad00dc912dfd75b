import { autoGrant } from "../project/grants.ts";
import { localFile } from "../project/local-files.ts";
import { idsInRange } from "../workflow/ids.ts";
import { errorsAmong } from "../workflow/lint/lint.ts";
import type { Diagnostic } from "../workflow/model.ts";
import { decide, type Decision } from "../workflow/next.ts";
import { briefFor } from "../workflow/texts/briefs.ts";
import { shellWord } from "../workflow/texts/words.ts";
import { diagnose, planInHand, type Change } from "./change.ts";
import { standingsOf, type Standings } from "./standing.ts";

export interface Step extends Decision {
  instructions: string;
}

/** `range` narrows the work, as in `T2..T5`. */
export function decisionFor(change: Change, range?: string): Decision & { errors: Diagnostic[]; standings: Standings } {
  const { config, plan, progress } = change;
  const errors = errorsAmong(diagnose(change));
  const standings = standingsOf(change);
  const only = range ? idsInRange(progress.tasks, range) : undefined;
  return {
    ...decide({ plan, progress, errors, approved: standings.approved, parallel: config.parallel, only }),
    errors,
    standings,
  };
}

/** The one next action, and all that a fresh agent needs for it. */
export function nextStep(change: Change, range?: string): Step {
  const { project, session, plan, progress } = change;
  const { errors, standings, ...decision } = decisionFor(change, range);
  const planFlag = planInHand(change)?.name === plan.name ? "" : ` --plan ${shellWord(plan.name)}`;
  const instructions = briefFor({
    ...decision,
    plan,
    progress,
    errors,
    differences: [standings.plan, standings.gates].flatMap(({ first, differences }) => (first ? [] : differences)),
    auto: autoGrant(session) !== undefined && !standings.approved,
    pawl: (words) => `\`pawl ${words}${words === "next" && range ? ` ${shellWord(range)}` : ""}${planFlag}\``,
    outputPath: (name) => localFile.output(project, name),
  });
  return { ...decision, instructions };
}
