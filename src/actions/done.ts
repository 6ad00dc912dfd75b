import { markCriteria, markTask } from "../documents/marks.ts";
import { adoptMeanings } from "../evidence/approvals.ts";
import { adoptAlteredTests } from "../evidence/approved-tests.ts";
import { takeBaseline, workOf, type Work } from "../evidence/baseline.ts";
import { runGates } from "../evidence/gates.ts";
import { logWith, newEvents, record, recordsOf } from "../evidence/log.ts";
import { failureAmong, runChecks } from "../evidence/runner.ts";
import { fingerprintOf, relevanceTest, takeSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import { transact } from "../evidence/transaction.ts";
import { requireNoOperation } from "../git/commit.ts";
import { differingPaths } from "../git/listing.ts";
import { localFile } from "../project/local-files.ts";
import { recordWork } from "../project/session.ts";
import { checksDueAt, criteriaDueAt, isManual } from "../workflow/coverage.ts";
import type { Receipt } from "../workflow/events.ts";
import { MAX_ATTEMPTS, type LiveTask, type TaskState } from "../workflow/fold.ts";
import { openTasks, type Change } from "./change.ts";
import { ensureFolder, SETUP_FILES } from "./init.ts";
import { subjectFor, typeOfWork, withTrailers } from "./message.ts";
import { checkScope, type Scope } from "./scope.ts";
import { requireTestsIntact } from "./standing.ts";
import { requireBuildable } from "./tasks.ts";

export interface Finished extends Scope {
  task: string;
  state: TaskState;
  /** Failed attempts so far. */
  attempts: number;
  receipts: Receipt[];
  commit?: string;
  files: string[];
  /** The user's files that changed during the task and were left uncommitted. */
  uncommitted: string[];
}

/** Carries a failure out of a transaction. */
class Failure extends Error {
  constructor(readonly receipts: Receipt[]) {
    super("A check failed.");
  }
}

/** Runs the task's checks and then the gates. */
async function prove(change: Change, task: LiveTask, snapshot: Snapshot): Promise<Receipt[]> {
  const checks = checksDueAt(change.plan, change.progress, task);
  const receipts = await runChecks(change, checks, fingerprintOf(change, snapshot.files));
  for (const receipt of receipts)
    if (receipt.passed && task.before?.[receipt.command] === "passed") receipt.passedBefore = true;
  if (!failureAmong(receipts)) receipts.push(...(await runGates(change, snapshot, "task")));
  if (failureAmong(receipts)) throw new Failure(receipts);
  return receipts;
}

const workIn = (change: Change, task: LiveTask, snapshot: Snapshot): Work =>
  workOf(change.project, change.plan.name, snapshot, task, openTasks(change));

/** Proves the work. If the run itself changed it, as a formatter does, it is proved once more. */
async function proveSettled(
  change: Change,
  task: LiveTask,
  before: Snapshot,
  own: string[],
): Promise<[Receipt[], Snapshot, string[]]> {
  const receipts = await prove(change, task, before);
  const after = takeSnapshot(change.project);
  const late = workIn(change, task, after);
  const files = [
    ...new Set([...own, ...late.own.filter((path) => task.files.length > 0 && !late.outside.includes(path))]),
  ];
  if (files.every((path) => before.files.get(path) === after.files.get(path))) return [receipts, before, files];
  requireTestsIntact(change, after, [task]);
  const again = await prove(change, task, after);
  for (const receipt of again) receipt.rewrote ??= receipts.find(({ gate }) => gate === receipt.gate)?.rewrote;
  return [again, takeSnapshot(change.project), files];
}

/** The checks run once more if a commit hook changed what was committed. */
async function confirmCommit(change: Change, task: LiveTask, proved: Snapshot, files: string[]): Promise<void> {
  const now = takeSnapshot(change.project);
  const committed = new Set([...files, ...differingPaths(proved.committed, now.committed)]);
  const isChanged = (path: string): boolean => now.files.get(path) !== proved.files.get(path);
  if ([...committed].filter(relevanceTest(change)).some(isChanged)) await prove(change, task, now);
}

/** The files of a change that travel with each of its commits. */
export const recordPaths = ({ plan }: Change): string[] => [...SETUP_FILES, recordsOf(plan), plan.file];

async function commitTask(
  change: Change,
  task: LiveTask,
  snapshot: Snapshot,
  work: Work,
  message?: string,
): Promise<Partial<Finished>> {
  const { project, config, plan, log, progress } = change;
  const [receipts, proved, files] = await proveSettled(change, task, snapshot, work.own);
  const manual = isManual(task) || undefined;
  const events = [
    ...log.pending,
    ...newEvents(log, [{ type: "done", task: task.id, receipts, manual, files: files.slice(0, 200) }]),
  ];
  const criteria = criteriaDueAt(plan, progress, task).filter((criterion) => !isManual(criterion));
  const subject = message ?? subjectFor(project, task.title || task.id, typeOfWork(task.title, files));
  ensureFolder(project);
  const commit = await transact(project, {
    plan: plan.name,
    events,
    changes: [
      ...markTask(project, plan, task.id, true),
      ...(criteria.length > 0
        ? markCriteria(
            project,
            plan,
            criteria.map(({ id }) => id),
            true,
          )
        : []),
      logWith(project, log, events),
    ],
    commit: config.commit
      ? {
          paths: [...files, ...recordPaths(change)],
          message: withTrailers(subject, { "Pawl-Task": task.id, "Pawl-Plan": plan.name }),
        }
      : undefined,
    confirm: () => confirmCommit(change, task, proved, files),
  });
  return { state: manual ? "unconfirmed" : "done", receipts, commit, files };
}

/** Proves a task, then ticks and commits it. A failed check is an attempt, not an error. The caller holds the lock. */
export async function finishTask(
  change: Change,
  task: LiveTask,
  snapshot: Snapshot,
  message?: string,
): Promise<Finished> {
  const { project, config, plan, session } = change;
  const { id, state, attempts } = task;
  const result: Finished = {
    task: id,
    state,
    attempts,
    receipts: [],
    files: [],
    outside: [],
    placeholders: [],
    uncommitted: [],
  };
  if (task.proof) return result;
  const standings = requireBuildable(change, task);
  requireTestsIntact(change, snapshot, [task]);
  if (project.repository && config.commit) requireNoOperation(project.repository);
  const work = workIn(change, task, snapshot);
  Object.assign(result, checkScope(change, snapshot, work), {
    uncommitted: config.commit && project.repository ? work.mixed : [],
  });
  recordWork(project, session, plan.name, id);
  try {
    Object.assign(result, await commitTask(change, task, snapshot, work, message));
  } catch (error) {
    const receipt = error instanceof Failure && failureAmong(error.receipts);
    if (!receipt) throw error;
    record(change, { type: "failed", task: id, receipt });
    return {
      ...result,
      receipts: error.receipts,
      attempts: attempts + 1,
      state: attempts + 1 >= MAX_ATTEMPTS ? "blocked" : "active",
    };
  }
  const after = takeSnapshot(project);
  adoptMeanings(localFile.approval(project, plan.name), standings.plan);
  adoptMeanings(localFile.gateApproval(project), standings.gates);
  adoptAlteredTests(project, plan.name, after, task.alters);
  takeBaseline(
    project,
    plan.name,
    after,
    openTasks(change).filter((other) => other !== task),
  );
  recordWork(project, session, plan.name);
  return result;
}
