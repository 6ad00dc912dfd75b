import type { Weakening } from "../analysis/weakening.ts";
import { changeIn, worktreeFor } from "../builders/worktrees.ts";
import { digest } from "../digest.ts";
import { refusal } from "../errors.ts";
import { addVersion, type Standing } from "../evidence/approvals.ts";
import { adoptAlteredTests, approveTests, hasApprovedTests } from "../evidence/approved-tests.ts";
import { hasBaseline, takeBaseline } from "../evidence/baseline.ts";
import { hasPassed } from "../evidence/gate-results.ts";
import { runGates } from "../evidence/gates.ts";
import { record } from "../evidence/log.ts";
import { addPlanFiles, recordTest, takeSnapshot, type Snapshot, type Workspace } from "../evidence/snapshot.ts";
import { localFile } from "../project/local-files.ts";
import { prefixOf } from "../project/paths.ts";
import { recordWork } from "../project/session.ts";
import { challengeFindings, wantsChallenge } from "../reviews/due.ts";
import { approveLiving, livingAsksNothing, proposeLiving, showLiving, type LivingProposal } from "../specs/approval.ts";
import type { EventBody, Receipt } from "../workflow/events.ts";
import { isOpenClaim, type LiveTask } from "../workflow/fold.ts";
import { roundCap } from "../workflow/loop.ts";
import { paceOf, recommendAutonomy } from "../workflow/pace.ts";
import { matcherFor } from "../workflow/paths.ts";
import { differences } from "../workflow/pin.ts";
import { showFinding } from "../workflow/review.ts";
import { showDifferences, showPin, showPlan, showScripts } from "../workflow/texts/approval.ts";
import { counted, lines, paragraphs, someOf } from "../workflow/texts/words.ts";
import { openTasks, requireNoErrors, type Change } from "./change.ts";
import { kindOf } from "./kind.ts";
import { gateStanding, showWeakenings, standingsOf, weakeningsIn, weakeningsInWork } from "./standing.ts";

/** All that one approval would grant. */
export interface Proposal {
  workspace: Workspace;
  change?: Change;
  plan?: Standing;
  gates: Standing;
  claims: LiveTask[];
  weakened: Weakening[];
  warnings: string[];
  /** What builders have done in their worktrees that needs approval too. */
  elsewhere: Proposal[];
  living?: LivingProposal;
  snapshot: Snapshot;
}

function warningsFor(change: Change, snapshot: Snapshot): string[] {
  const { project, plan } = change;
  if (!project.repository || hasBaseline(project, plan.name)) return [];
  const [isNamed, isRecord] = [matcherFor(openTasks(change).flatMap(({ files }) => files)), recordTest(project)];
  const shared = snapshot.dirty.filter((path) => isNamed(path) && !isRecord(path));
  if (shared.length === 0) return [];
  return [
    `Warning: tasks name ${someOf(shared)}, where there is uncommitted work already. It may go into their commits.`,
  ];
}

function proposalIn(owner: Change, task: LiveTask): Proposal[] {
  const worktree = worktreeFor(owner, task.id);
  if (!worktree) return [];
  const change = changeIn(owner, worktree);
  const snapshot = takeSnapshot(change.project);
  const weakened = weakeningsInWork(change, snapshot, task);
  const proposal = {
    ...standingsOf(change, [task]),
    workspace: change,
    change,
    claims: [],
    weakened,
    warnings: [],
    elsewhere: [],
    snapshot,
  };
  return asksNothing(proposal) ? [] : [proposal];
}

export function propose(workspace: Workspace, change: Change | undefined): Proposal {
  const snapshot = takeSnapshot(workspace.project);
  if (!change)
    return {
      workspace,
      gates: gateStanding(workspace),
      living: proposeLiving(workspace),
      claims: [],
      weakened: [],
      warnings: [],
      elsewhere: [],
      snapshot,
    };
  requireNoErrors(change);
  if (change.plan.tasks.length === 0) {
    throw refusal(
      "no-tasks",
      `${change.plan.name} has no tasks yet.`,
      "Run `pawl next`, which says how to write them.",
    );
  }
  const { plan, gates } = standingsOf(change);
  const claims = change.progress.tasks.filter(isOpenClaim);
  const weakened = weakeningsIn(change, snapshot);
  const elsewhere =
    plan.approved && gates.approved ? openTasks(change).flatMap((task) => proposalIn(change, task)) : [];
  return {
    workspace,
    change,
    plan,
    gates,
    claims,
    weakened,
    warnings: warningsFor(change, snapshot),
    living: proposeLiving(workspace, change, plan.approved && gates.approved),
    elsewhere,
    snapshot,
  };
}

export const asksNothing = ({ plan, gates, claims, weakened, elsewhere, living }: Proposal): boolean =>
  livingAsksNothing(living) &&
  gates.approved &&
  (plan?.approved ?? true) &&
  claims.length + weakened.length + elsewhere.length === 0;

/** Changes when anything that the person is asked about does. */
export const identityOf = ({ change, plan, gates, claims, weakened, elsewhere, living }: Proposal): string =>
  digest(
    JSON.stringify([
      change?.plan.name,
      plan?.current,
      gates.current,
      claims.map(({ id }) => id),
      weakened,
      elsewhere.map(identityOf),
      living,
    ]),
  );

function loopLine({ config: { loop }, plan }: Change): string | false {
  const cap = roundCap(loop.rounds, plan.tasks.length);
  return (
    loop.enabled &&
    `If the agent stops while a task is ready, Pawl sends it back to work, for at most ${counted(cap, "round")}.`
  );
}

function paceLine({ plan, progress, config }: Change): string | false {
  const { autonomy, why } = recommendAutonomy(progress);
  return (
    autonomy !== "auto" &&
    paceOf(plan, config).autonomy === "auto" &&
    `Since ${why}, consider \`pawl config autonomy ${autonomy}\`.`
  );
}

function challengeLines(change: Change): string | false {
  const { findings, edited } = challengeFindings(change);
  const serious = findings.filter(({ severity }) => severity <= "P1");
  if (change.session && wantsChallenge(change)) return "No reviewer has challenged this spec and plan.";
  return (
    serious.length > 0 &&
    lines(
      `A challenge found this${edited ? " in an earlier draft, which has been edited since" : ""}`,
      ...serious.slice(0, 8).map((finding) => `  ${showFinding(finding)}`),
    )
  );
}

export function showProposal(proposal: Proposal): string {
  const { change, plan, gates, claims, weakened, warnings, workspace } = proposal;
  const changed = [plan, gates].flatMap((standing) => (standing && !standing.first ? standing.differences : []));
  const first = change && plan?.first;
  return paragraphs(
    first && showPlan(change.plan, change.progress.tasks),
    first && showPin("Also", differences({}, kindOf(change.plan)?.pins?.(change) ?? {})),
    gates.first && showPin("Gates", gates.differences),
    gates.first && showScripts(gates.current.meanings),
    gates.first &&
      workspace.config.gates.length === 0 &&
      "There are no gates, so only the checks guard a commit, and nothing guards a push.",
    changed.length > 0 &&
      lines(`Changed since approval${change ? ` of ${change.plan.name}` : ""}`, showDifferences(changed)),
    weakened.length > 0 && lines("Weakened tests", showWeakenings(weakened)),
    claims.length > 0 &&
      `Ticked with no proof, and accepted as they are: ${someOf(
        claims.map(({ id }) => id),
        200,
      )}.`,
    ...proposal.elsewhere.map(showProposal),
    proposal.living && showLiving(proposal.living),
    first && challengeLines(change),
    ...warnings,
    first && lines(loopLine(change), paceLine(change)),
  );
}

function pinElsewhere({ change, plan, gates, weakened, snapshot }: Proposal): void {
  if (!change || !plan) return;
  const { project } = change;
  addVersion(localFile.approval(project, change.plan.name), plan.current);
  addVersion(localFile.gateApproval(project), gates.current);
  adoptAlteredTests(
    project,
    change.plan.name,
    snapshot,
    weakened.map(({ file }) => file),
  );
}

function pinPlan({ plan, claims, snapshot }: Proposal, change: Change, auto: string | undefined): void {
  const { project, session } = change;
  const { name, owns } = change.plan;
  if (plan) addVersion(localFile.approval(project, name), { ...plan.current, auto }, { plan: name });
  addPlanFiles(project, owns);
  if (auto === undefined || !hasApprovedTests(project, name)) approveTests(project, name, snapshot);
  if (!hasBaseline(project, name)) takeBaseline(project, name, snapshot, openTasks(change));
  const accepted = auto === undefined ? claims.map(({ id }): EventBody => ({ type: "accepted", task: id })) : [];
  record(change, { type: "approved", by: auto === undefined ? "person" : "auto" }, ...accepted);
  recordWork(project, session, name);
}

/**
 * Pins a proposal, then runs the quick gates to learn which are red already. With `auto`, it holds for that session
 * alone. The caller has the person's consent and the lock.
 */
export async function approve(proposal: Proposal, auto?: string): Promise<Receipt[]> {
  const { workspace, change, gates } = proposal;
  const { project, config } = workspace;
  const isNew = change !== undefined && !hasBaseline(project, change.plan.name);
  // Under `--auto`, gates that a person approved stay the person's.
  if (auto === undefined || !gates.approved) {
    addVersion(localFile.gateApproval(project), { ...gates.current, auto }, { prefix: prefixOf(project) });
  }
  if (change) pinPlan(proposal, change, auto);
  if (proposal.living) approveLiving(proposal.living, project, change, auto);
  if (auto === undefined) proposal.elsewhere.forEach(pinElsewhere);
  // Later in a change, a red gate is the work's doing, and there is nothing to learn from one that has passed.
  const unknown = config.gates.filter((gate) => !gates.approved && !hasPassed(workspace, gate));
  const toRun = isNew || !change ? config.gates : unknown;
  const receipts = await runGates({ ...workspace, config: { ...config, gates: toRun } }, proposal.snapshot, "approval");
  // What the gates left lying about is no task's work.
  if (isNew && receipts.length > 0) takeBaseline(project, change.plan.name, takeSnapshot(project), openTasks(change));
  return receipts;
}
