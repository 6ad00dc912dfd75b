import { badInput, refusal } from "../errors.ts";
import { adoptAlteredTests } from "../evidence/approved-tests.ts";
import { workInTheWay } from "../evidence/in-the-way.ts";
import { logWith, newEvents, record } from "../evidence/log.ts";
import { recordTest, takeSnapshot } from "../evidence/snapshot.ts";
import { transact } from "../evidence/transaction.ts";
import { filesOfCommit, requireNoOperation } from "../git/commit.ts";
import { taskCommits } from "../git/history.ts";
import { treeWithout } from "../git/trees.ts";
import { fromGitPath } from "../project/paths.ts";
import type { EventBody } from "../workflow/events.ts";
import { fixesOf } from "../workflow/fix-tasks.ts";
import type { LiveTask } from "../workflow/fold.ts";
import { dependentsOf } from "../workflow/graph.ts";
import { namesExactly } from "../workflow/paths.ts";
import { someOf } from "../workflow/texts/words.ts";
import { reload, type Change } from "./change.ts";
import { marksFor, recordPaths } from "./done.ts";
import { subjectFor, withTrailers } from "./message.ts";

export interface Revert {
  task: string;
  title: string;
  commit: string;
  files: string[];
  /** All files once this and the earlier reverts are made. */
  tree: string;
}

/** The task and all finished work that rests on it, or with no task the whole change. Newest first. */
function toReopen({ progress }: Change, task: LiveTask | undefined): LiveTask[] {
  const dependents = dependentsOf(progress.tasks);
  const found = new Set(task ? [task] : progress.tasks);
  for (const { id, parent = "" } of found) {
    for (const next of [...(dependents.get(id) ?? []), progress.byId.get(parent)]) if (next) found.add(next);
  }
  for (const fix of fixesOf(progress, [...found])) found.add(fix);
  return [...found].filter(({ proof }) => proof).sort((a, b) => (b.proof?.seq ?? 0) - (a.proof?.seq ?? 0));
}

/** Works every revert out beforehand, so that one that cannot be made stops them all. */
export function planRollback(change: Change, task: LiveTask | undefined): Revert[] {
  const { project, plan } = change;
  const { repository } = project;
  if (!repository)
    throw badInput("no-repository", "There are no commits to revert outside git.", "Undo the work by hand.");
  const tasks = toReopen(change, task);
  if (tasks.length === 0 || (task && !task.proof))
    throw refusal("nothing-done", `${task?.id ?? plan.name} has no finished work.`, "See `pawl status`.");
  requireNoOperation(repository);
  const [commits, isRecord, snapshot] = [
    taskCommits(repository, plan.name),
    recordTest(project),
    takeSnapshot(project),
  ];
  let tree = snapshot.head ?? "";
  return tasks.map(({ id, title, files: named }) => {
    const isWork = (path: string): boolean => !isRecord(path) || (namesExactly(named, path) && path !== plan.file);
    const commit = commits.get(id);
    if (!commit)
      throw refusal(
        "no-commit",
        `No commit on this branch has the trailer "Pawl-Task: ${id}".`,
        "Revert that work by hand.",
      );
    const paths = filesOfCommit(repository, commit).filter((path) => isWork(fromGitPath(project, path)));
    const files = paths.map((path) => fromGitPath(project, path));
    const inTheWay = workInTheWay(project, snapshot, files);
    if (inTheWay.length > 0)
      throw refusal(
        "work-in-the-way",
        `Reverting ${id} would overwrite uncommitted work in ${someOf(inTheWay)}.`,
        "Commit or stash that first.",
      );
    const reverted = treeWithout(repository, tree, commit, paths);
    if (!reverted)
      throw refusal(
        "conflict",
        `Later commits changed the same lines as ${id}, so nothing was reverted.`,
        "Roll the later task back first, or revert by hand.",
      );
    tree = reverted;
    return { task: id, title, commit, files, tree };
  });
}

/** A finding about work that is gone must not hold up building it again. The new work gets a review of its own. */
function dropMootFixes(before: Change, reverts: Revert[]): void {
  const reverted = reverts.flatMap(({ task }) => before.progress.byId.get(task) ?? []);
  const reason = "The work that it was about was rolled back";
  const moot = fixesOf(before.progress, reverted);
  record(reload(before), ...moot.map(({ id }): EventBody => ({ type: "skipped", task: id, reason })));
}

/** Makes one new commit for each revert. The log only grows. The caller holds the lock. */
export async function rollBack(found: Change, reverts: Revert[]): Promise<string[]> {
  const commits: string[] = [];
  for (const { task: id, title, commit, files, tree } of reverts) {
    const change = reload(found);
    const { project, plan, log, progress } = change;
    const task = progress.byId.get(id);
    const events = [...log.pending, ...newEvents(log, [{ type: "reverted", task: id }])];
    const text = `${subjectFor(project, `Revert "${title}"`, "revert")}\n\nThis reverts commit ${commit}.`;
    const made = await transact(project, {
      plan: plan.name,
      events,
      bring: { tree, paths: files },
      changes: [...(task ? marksFor(change, task, false) : []), logWith(project, log, events)],
      commit: {
        paths: [...files, ...recordPaths(change)],
        message: withTrailers(text, { "Pawl-Rollback": id, "Pawl-Plan": plan.name }),
      },
    });
    if (made) commits.push(made);
    // The person has agreed to lose the tests that came with the work.
    adoptAlteredTests(project, plan.name, takeSnapshot(project), files);
  }
  dropMootFixes(found, reverts);
  return commits;
}
