import type { Change } from "../actions/change.ts";
import { commitProved, failedAttempt, settle, unfinished, type Finished } from "../actions/done.ts";
import { Failure, proveSettled } from "../actions/prove.ts";
import { checkScope } from "../actions/scope.ts";
import { requireApproval, requireTestsIntact } from "../actions/standing.ts";
import { requireBuildable } from "../actions/tasks.ts";
import { needsPerson, refusal } from "../errors.ts";
import type { Work } from "../evidence/baseline.ts";
import { record } from "../evidence/log.ts";
import { failureAmong } from "../evidence/runner.ts";
import { recordTest, takeSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import { textNow } from "../evidence/texts-of-files.ts";
import { requireNoOperation } from "../git/commit.ts";
import { headOf } from "../git/listing.ts";
import type { Repository } from "../git/locate.ts";
import { looseCommit, replayOnto, treeWith, uncommitSince } from "../git/trees.ts";
import type { Project } from "../project/locate.ts";
import { fromGitPath, toGitPath } from "../project/paths.ts";
import { commandChecks, type Check } from "../workflow/coverage.ts";
import type { LiveTask } from "../workflow/fold.ts";
import { matcherFor } from "../workflow/paths.ts";
import { shellWord, someOf } from "../workflow/texts/words.ts";
import { lackingIn } from "./dispatch.ts";
import {
  changeIn,
  contentsOf,
  discardWorktree,
  folderOf,
  notingLeftovers,
  saveWorktree,
  type Worktree,
} from "./worktrees.ts";

/*
 * Work lands in two steps. In its worktree it is moved onto the user's current commit and proved there, so a conflict
 * or a regression never touches the user's files. Only then is it brought over and committed.
 */

function workIn(inner: Project, worktree: Worktree, task: LiveTask, snapshot: Snapshot): Work {
  const [isRecord, isNamed] = [recordTest(inner), matcherFor([...task.files, ...task.alters])];
  const own = snapshot.dirty.filter(
    (path) => !isRecord(path) && (isNamed(path) || !worktree.disposable.includes(path)),
  );
  return { own, outside: task.files.length > 0 ? own.filter((path) => !isNamed(path)) : [], mixed: [] };
}

/** Leaves the work uncommitted on top of `head`. Each step is noted first, so a crash between two loses nothing. */
function moveOnto(change: Change, worktree: Worktree, task: LiveTask, repository: Repository, head: string): void {
  const inner = changeIn(change, worktree).project;
  const save = (update: Partial<Worktree>): void => saveWorktree(change.project, Object.assign(worktree, update));
  if (!worktree.moving && headOf(repository) !== worktree.base) uncommitSince(repository, worktree.base);
  if (!worktree.moving && worktree.base !== head) {
    const paths = workIn(inner, worktree, task, takeSnapshot(inner)).own.map((path) => toGitPath(inner, path));
    save({ moving: looseCommit(repository, treeWith(repository, worktree.base, paths), worktree.base) });
  }
  if (!worktree.moving) return;
  const conflicts = replayOnto(repository, head, worktree.moving).map((path) => fromGitPath(inner, path));
  save({ base: head, moving: undefined, conflicts });
  if (conflicts.length > 0) throw returned(change, worktree, task, conflicts);
}

function returned(change: Change, worktree: Worktree, task: LiveTask, conflicts: string[]): Error {
  const reason = `It conflicts with work that landed meanwhile, in ${someOf(conflicts)}.`;
  record(change, { type: "returned", task: task.id, reason });
  const fix = `Resolve the conflicts in ${folderOf(change.project, worktree)}, keeping both sides' intent. Then run \`pawl done ${shellWord(task.id)}\` again.`;
  return refusal("conflict", `${task.id} did not land, and the branch is as it was. ${reason}`, fix);
}

/** The checks of the tasks that landed while this one was being built. Together they may no longer pass. */
const landedMeanwhile = ({ progress }: Change, task: LiveTask): Check[] =>
  commandChecks(progress.tasks.filter(({ proof }) => proof && proof.seq >= (task.firstSent ?? Infinity)));

const MISSING_DEPENDENCY =
  /Cannot find (module|package) '[^./]|No module named|(node_modules|venv|vendor)\/\S*: (No such|not found)/;

function requireNotForLackOfSetUp(change: Change, worktree: Worktree, { receipts }: Failure): void {
  const failure = failureAmong(receipts);
  const lacking =
    failure?.exit === 127 || MISSING_DEPENDENCY.test(failure?.excerpt ?? "") ? lackingIn(change.project, worktree) : [];
  if (lacking.length === 0 || change.config.worktree?.setup) return;
  throw needsPerson(
    "worktree-lacks",
    `The worktree lacks ${someOf(lacking)}, and \`${failure?.command}\` failed for want of a dependency. No attempt was counted.\n${failure?.excerpt}`,
    `Install them in ${folderOf(change.project, worktree)}. For later worktrees, a person can set \`pawl config worktree.setup '<command>'\`.`,
  );
}

function requireClear(project: Project, files: string[]): void {
  const dirty = new Set(takeSnapshot(project).dirty);
  const inTheWay = files.filter((path) => dirty.has(path));
  if (inTheWay.length === 0) return;
  throw needsPerson(
    "work-in-the-way",
    `Landing would overwrite uncommitted work in ${someOf(inTheWay)}.`,
    "A person must commit or stash that first.",
  );
}

/** Says what is still there, if the worktree has to stay. */
function retire(project: Project, worktree: Worktree, files: string[]): string | undefined {
  const landed = { ...worktree, landed: true, disposable: [...worktree.disposable, ...files] };
  saveWorktree(project, landed);
  const left = contentsOf(project, landed);
  if (left.length > 0)
    return `Kept ${folderOf(project, landed)}, which still holds ${someOf(left)}. See \`pawl clean\`.`;
  discardWorktree(project, landed);
  return undefined;
}

/** Lands a builder's work on the user's branch. The caller holds the lock of the user's tree. */
export async function land(change: Change, task: LiveTask, worktree: Worktree, message?: string): Promise<Finished> {
  const { project } = change;
  const inside = changeIn(change, worktree);
  const [repository, head] = [inside.project.repository, project.repository && headOf(project.repository)];
  if (!repository || !project.repository || !head)
    throw refusal("no-commit", "The branch has no commit to land on.", "Switch back to it.");
  requireBuildable(change, task);
  requireNoOperation(project.repository);
  const marked = (worktree.conflicts ?? []).filter((path) =>
    /^(<{7}|>{7}) /m.test(textNow(inside.project, path) ?? ""),
  );
  if (marked.length > 0) throw returned(change, worktree, task, marked);
  moveOnto(change, worktree, task, repository, head);

  const snapshot = takeSnapshot(inside.project);
  const standings = requireApproval(inside, [task]);
  requireTestsIntact(inside, snapshot, [task]);
  const workOf = (state: Snapshot): Work => workIn(inside.project, worktree, task, state);
  const work = workOf(snapshot);
  const result = { ...unfinished(task), ...checkScope(inside, snapshot, work) };
  requireClear(project, work.own);

  try {
    const proof = await notingLeftovers(project, worktree, () =>
      proveSettled(inside, task, snapshot, workOf, landedMeanwhile(change, task)),
    );
    requireClear(project, proof.files);
    if (headOf(project.repository) !== head)
      throw refusal("branch-moved", "The branch moved while the checks ran.", "Run the same command again.");
    const tree = treeWith(
      repository,
      head,
      proof.files.map((path) => toGitPath(project, path)),
    );
    Object.assign(result, await commitProved(change, task, proof, { message, tree }));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    requireNotForLackOfSetUp(change, worktree, error);
    return { ...result, ...failedAttempt(change, task, error) };
  }
  settle(change, task, standings);

  const artefacts = takeSnapshot(inside.project).dirty.filter((path) => !snapshot.dirty.includes(path));
  return { ...result, kept: retire(project, worktree, [...result.files, ...artefacts]) };
}
