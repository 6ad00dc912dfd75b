import type { Change } from "../actions/change.ts";
import { commitProved, failedAttempt, settle, unfinished, type Finished } from "../actions/done.ts";
import { Failure, proveSettled } from "../actions/prove.ts";
import { checkScope } from "../actions/scope.ts";
import { requireApproval, requireTestsIntact } from "../actions/standing.ts";
import { requireBuildable } from "../actions/tasks.ts";
import { needsPerson, refusal } from "../errors.ts";
import type { Work } from "../evidence/baseline.ts";
import { workInTheWay } from "../evidence/in-the-way.ts";
import { takeSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import { requireNoOperation } from "../git/commit.ts";
import { headOf } from "../git/listing.ts";
import { treeWith } from "../git/trees.ts";
import type { Project } from "../project/locate.ts";
import { toGitPath } from "../project/paths.ts";
import type { LiveTask } from "../workflow/fold.ts";
import { someOf } from "../workflow/texts/words.ts";
import { moveOnto, workIn } from "./move.ts";
import { retire } from "./remove.ts";
import { requireNotForLackOfSetUp, setUp } from "./set-up.ts";
import { changeIn, landedMeanwhile, notingLeftovers, type Worktree } from "./worktrees.ts";

/*
 * Work lands in two steps. In its worktree it is moved onto the user's current commit and proved there, so a conflict
 * or a regression never touches the user's files. Only then is it brought over and committed.
 */

function requireClear(project: Project, head: string, files: string[]): void {
  const snapshot = takeSnapshot(project);
  if (snapshot.head !== head)
    throw refusal("branch-moved", "The branch moved while the checks ran.", "Run the same command again.");
  const inTheWay = workInTheWay(project, snapshot, files);
  if (inTheWay.length === 0) return;
  throw needsPerson(
    "work-in-the-way",
    `Landing would overwrite uncommitted work in ${someOf(inTheWay)}.`,
    "A person must commit or stash that first.",
  );
}

/** A fix task's checks passed before it began, so they cannot tell that nothing was done. */
function requireFixed({ id, fix }: LiveTask, { own }: Work): void {
  if (!fix || own.length > 0) return;
  throw refusal(
    "nothing-changed",
    `${id} is a reviewer's finding, and no file in its worktree has changed.`,
    `Mend it. If it is wrong, say why with \`pawl block ${id} --reason '<why>'\`.`,
  );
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
  moveOnto(change, worktree, task, head);
  const standings = requireApproval(inside, [task]);
  if (worktree.outdated) await setUp(change, worktree);

  const snapshot = takeSnapshot(inside.project);
  requireTestsIntact(inside, snapshot, [task]);
  const workOf = (state: Snapshot): Work => workIn(change, worktree, task, state);
  const work = workOf(snapshot);
  requireFixed(task, work);
  const result = { ...unfinished(task), ...checkScope(inside, snapshot, work) };
  requireClear(project, head, work.own);

  try {
    const proof = await notingLeftovers(project, worktree, () =>
      proveSettled(inside, task, snapshot, workOf, landedMeanwhile(change, worktree)),
    );
    const paths = proof.files.map((path) => toGitPath(project, path));
    const tree = treeWith(repository, head, paths);
    requireClear(project, head, proof.files);
    Object.assign(result, await commitProved(change, task, proof, { message, tree }));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    requireNotForLackOfSetUp(change, worktree, error.receipts);
    return { ...result, ...failedAttempt(change, task, error) };
  }
  settle(change, task, standings);

  const artefacts = takeSnapshot(inside.project).dirty.filter((path) => !snapshot.dirty.includes(path));
  return { ...result, kept: await retire(project, worktree, [...result.files, ...artefacts]) };
}
