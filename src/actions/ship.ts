import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { planLivingMerge } from "../documents/living/merge.ts";
import { planOpenSpecShip } from "../documents/openspec/ship.ts";
import { badInput, needsPerson, refusal } from "../errors.ts";
import { runGates } from "../evidence/gates.ts";
import { logWith, newEvents, recordsOf } from "../evidence/log.ts";
import { failureAmong } from "../evidence/runner.ts";
import { relevanceTest, takeSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import { transact } from "../evidence/transaction.ts";
import { requireNoOperation } from "../git/commit.ts";
import { recordWork } from "../project/session.ts";
import type { Receipt } from "../workflow/events.ts";
import type { FileChange } from "../workflow/model.ts";
import { lines, oneLine, someOf } from "../workflow/texts/words.ts";
import { criteriaOf } from "../workflow/coverage.ts";
import { requireNoErrors, type Change } from "./change.ts";
import { recordPaths } from "./done.ts";
import { subjectFor, withTrailers } from "./message.ts";
import { forget } from "./new-change.ts";
import { outstanding, requireVerifiable, skippedCriteria, verify, type Verification } from "./verify.ts";

interface Filing {
  changes: FileChange[];
  /** Where the change now lies. Another tool's plan may stay where it is. */
  archive?: string;
  specs: string[];
  warnings: string[];
}

export interface Shipment extends Omit<Filing, "changes"> {
  shipped: boolean;
  verification?: Verification;
  gates: Receipt[];
  commit?: string;
  deferred: string[];
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function moveToArchive({ project, plan }: Change): { move: string; to: string } {
  const base = `.pawl/archive/${today()}-${posix.basename(recordsOf(plan))}`;
  let to = base;
  for (let number = 2; existsSync(join(project.root, to)); number++) to = `${base}-${number}`;
  return { move: recordsOf(plan), to };
}

/** Plans the merge and the archive. It refuses before anything is run or written. */
function planFiling(change: Change, hasRecords: boolean): Filing {
  const { project, plan } = change;
  const written = (changes: FileChange[]): string[] => changes.flatMap((item) => ("write" in item ? item.write : []));
  const move = moveToArchive(change);
  if (plan.dialect === "openspec") {
    const filing = planOpenSpecShip(project.root, posix.dirname(plan.file), today());
    return { ...filing, specs: written(filing.changes), changes: [...filing.changes, ...(hasRecords ? [move] : [])] };
  }
  if (plan.dialect !== "pawl") return { changes: [], specs: [], warnings: [] };
  const merge = planLivingMerge(project, plan, skippedCriteria(change));
  return { changes: [...merge, move], archive: move.to, specs: written(merge), warnings: [] };
}

function close({ project, plan, session }: Change): void {
  forget(project, plan.name);
  if (project.initialised) recordWork(project, session, "");
}

/** Merges and archives work that was finished elsewhere. Nothing is run or committed. */
export async function shipSpecsOnly(change: Change): Promise<Shipment> {
  const { project, plan, log, progress } = change;
  if (plan.dialect !== "pawl" && plan.dialect !== "openspec") {
    throw badInput("no-specs", `${plan.name} has no specs that Pawl merges.`, "Leave out --specs-only.");
  }
  if (plan.dialect === "pawl") requireNoErrors(change);
  const { changes, ...filing } = planFiling(change, log.events.length > 0);
  const flush = log.pending.length > 0 ? [logWith(project, log, log.pending)] : [];
  await transact(project, { plan: plan.name, changes: [...flush, ...changes], events: log.pending });
  close(change);
  const unticked = progress.tasks.filter(({ ticked }) => !ticked).map(({ id }) => id);
  if (unticked.length > 0) filing.warnings.push(`Not ticked: ${someOf(unticked)}.`);
  return { ...filing, shipped: true, gates: [], deferred: progress.deferred };
}

function requireFinished(change: Change): void {
  const { plan, progress } = change;
  const { open, unconfirmed } = outstanding(change);
  if (open.length > 0 || plan.tasks.length === 0) {
    throw refusal(
      "open-tasks",
      `${plan.name} is not finished${open.length > 0 ? `: ${someOf(open)} still open` : ""}.`,
      "Run `pawl next`.",
    );
  }
  if (unconfirmed.length === 0) return;
  const waiting = [...progress.tasks, ...criteriaOf(plan)].filter(({ id }) => unconfirmed.includes(id));
  throw needsPerson(
    "unconfirmed",
    lines("A person must confirm these manual checks:", ...waiting.map(({ id, title }) => `  ${id} ${oneLine(title)}`)),
    "Once they have looked, run `pawl confirm`.",
  );
}

/** Verifies afresh and runs all gates, then merges, archives and commits, all or nothing. The caller holds the lock. */
export async function ship(change: Change, snapshot: Snapshot, message?: string): Promise<Shipment> {
  const { project, config, plan, log, progress } = change;
  const { deferred } = progress;
  requireVerifiable(change, snapshot);
  requireFinished(change);
  if (project.repository && config.commit) requireNoOperation(project.repository);
  planFiling(change, true);
  const verification = await verify(change, snapshot);
  const gates = verification.passed ? await runGates(change, snapshot, "push") : [];
  if (!verification.passed || failureAmong(gates))
    return { shipped: false, verification, gates, deferred, specs: [], warnings: [] };

  // The run may have been long, so the files are read again.
  const { changes, ...filing } = planFiling(change, true);
  const events = [
    ...log.pending,
    ...newEvents(log, [{ type: "shipped", receipts: [...verification.receipts, ...gates] }]),
  ];
  const text = withTrailers(message ?? subjectFor(project, `Ship ${plan.title || plan.name}`, "chore"), {
    "Pawl-Plan": plan.name,
  });
  const commit = await transact(project, {
    plan: plan.name,
    events,
    changes: [logWith(project, log, events), ...changes],
    commit: config.commit ? { paths: recordPaths(change), message: text } : undefined,
  });
  close(change);
  const uncommitted = commit ? takeSnapshot(project).dirty.filter(relevanceTest(change)) : [];
  if (uncommitted.length > 0)
    filing.warnings.push(`The checks ran with uncommitted work in the tree: ${someOf(uncommitted)}.`);
  return { ...filing, shipped: true, verification, gates, commit, deferred };
}
