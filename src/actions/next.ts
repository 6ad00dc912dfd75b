import { whyNoWorktrees } from "../builders/dispatch.ts";
import { worktreeFor, worktreesOf } from "../builders/worktrees.ts";
import { allLenses } from "../documents/lenses.ts";
import { takeSnapshot } from "../evidence/snapshot.ts";
import { notesOn } from "../knowledge/notes.ts";
import { autoCovers, changeKey } from "../project/grants.ts";
import { localFile } from "../project/local-files.ts";
import { readSession } from "../project/session.ts";
import {
  challengeFindings,
  secondOpinionsDue,
  secondReviewers,
  tasksForReviewer,
  wantsChallenge,
} from "../reviews/due.ts";
import { inOrder } from "../workflow/events.ts";
import type { LiveTask } from "../workflow/fold.ts";
import { idsInRange } from "../workflow/ids.ts";
import { errorsAmong } from "../workflow/lint/lint.ts";
import type { Diagnostic } from "../workflow/model.ts";
import { engineFor, showEngine } from "../workflow/models.ts";
import { decide, type Decision } from "../workflow/next.ts";
import { paceOf } from "../workflow/pace.ts";
import type { Brief } from "../workflow/texts/brief.ts";
import { briefFor } from "../workflow/texts/briefs.ts";
import { shellWord } from "../workflow/texts/words.ts";
import { changesBefore, diagnose, planInHand, type Change } from "./change.ts";
import { kindOf } from "./kind.ts";
import { standingsOf, type Standings } from "./standing.ts";
import { workOfTask } from "./work.ts";

export interface Step extends Decision {
  instructions: string;
}

export interface Decided extends Decision {
  diagnostics: Diagnostic[];
  standings: Standings;
}

/** `range` narrows the work, as in `T2..T5`. */
export function decisionFor(change: Change, range?: string): Decided {
  const { project, session, config, plan, progress } = change;
  const diagnostics = diagnose(change);
  const standings = standingsOf(change);
  const decision = decide({
    plan,
    progress,
    errors: errorsAmong(diagnostics),
    approved: standings.approved,
    pace: paceOf(plan, config),
    since: readSession(project, session).loop?.since,
    waitingFor: changesBefore(change),
    toReview: standings.approved ? tasksForReviewer(change) : [],
    secondOpinions: secondOpinionsDue(change),
    only: range ? idsInRange(progress.tasks, range) : undefined,
  });
  const isSound = standings.approved && decision.action !== "fix";
  return { ...((isSound && kindOf(plan)?.decide?.(change, decision)) || decision), diagnostics, standings };
}

/** A subagent costs a fresh context, so one task with no reason to leave is built in place. */
function goesToBuilders(change: Change, tasks: LiveTask[]): boolean {
  const inWorktree = (task: LiveTask): boolean => worktreeFor(change, task.id) !== undefined;
  if (tasks.some((task) => task.state === "active" && !inWorktree(task))) return false;
  if (tasks.some(inWorktree)) return true;
  if (!change.session || kindOf(change.plan)?.order || whyNoWorktrees(change)) return false;
  const wantsOther = (task: LiveTask): boolean =>
    Boolean(task.labels?.agent ?? showEngine(engineFor(change.config, "build", task)));
  // While a worktree holds half-done work, a test runner in the user's tree would find it.
  return tasks.length > 1 || tasks.some(wantsOther) || worktreesOf(change.project).some(({ landed }) => !landed);
}

function isPushDue({ config, log }: Change): boolean {
  const last = config.push.afterReview ? inOrder(log.events).at(-1) : undefined;
  return last?.type === "reviewed" && !last.problem && last.findings.every(({ fix }) => fix === undefined);
}

/** What the text of a step is written from. */
export function briefOf(change: Change, { action, tasks, diagnostics, standings }: Decided, range?: string): Brief {
  const { project, session, config, plan, progress } = change;
  const planFlag = planInHand(change)?.name === plan.name ? "" : ` --plan ${shellWord(plan.name)}`;
  const challenge = challengeFindings(change);
  const challengeDue = session !== undefined && action === "approve" && wantsChallenge(change);
  return {
    action,
    tasks,
    plan,
    progress,
    errors: errorsAmong(diagnostics),
    differences: [standings.plan, standings.gates].flatMap(({ first, differences }) => (first ? [] : differences)),
    auto: autoCovers(session, changeKey(project.root, plan.name)) && !standings.approved,
    inHost: session !== undefined,
    delegate: action === "build" && goesToBuilders(change, tasks),
    challengeDue,
    unweighed: challenge.edited ? [] : challenge.findings,
    workSoFar: (task) => workOfTask(change, takeSnapshot(project), task).own,
    secondOpinions: challengeDue ? secondReviewers(change) : secondOpinionsDue(change),
    waitingFor: changesBefore(change),
    pushDue: isPushDue(change),
    settings: config,
    lenses: () => allLenses(project),
    notes: notesOn(project, change.log.events),
    pawl: (words) => `\`pawl ${words}${words === "next" && range ? ` ${shellWord(range)}` : ""}${planFlag}\``,
    outputPath: (name) => localFile.output(project, name),
  };
}

/** The one next action, and all that a fresh agent needs for it. */
export function nextStep(change: Change, range?: string): Step {
  const brief = briefOf(change, decisionFor(change, range), range);
  const kind = kindOf(change.plan);
  const usual = kind && brief.action === "plan" ? kind.template(brief) : briefFor(brief);
  return { action: brief.action, tasks: brief.tasks, instructions: kind?.instruct?.(change, brief, usual) ?? usual };
}
