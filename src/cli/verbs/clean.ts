import { loadChange, openWorkspace, planNamed } from "../../actions/change.ts";
import {
  contentsOf,
  discardWorktree,
  folderOf,
  isUsable,
  projectIn,
  worktreesOf,
  type Worktree,
} from "../../builders/worktrees.ts";
import { isLocked } from "../../disk/lock.ts";
import { badInput } from "../../errors.ts";
import { exclusively } from "../../evidence/exclusive.ts";
import { filesIn, takeSnapshot, type Workspace } from "../../evidence/snapshot.ts";
import { localFile } from "../../project/local-files.ts";

import { lines, someOf } from "../../workflow/texts/words.ts";
import { consent } from "../consent.ts";
import type { Run } from "../verb.ts";

/** A builder may be at work in a worktree that holds nothing yet. */
function mayBeInUse(workspace: Workspace, worktree: Worktree): boolean {
  const { project } = workspace;
  if (isLocked(localFile.builderLock(project, worktree.name))) return true;
  const ref = isUsable(project, worktree) ? planNamed(project, worktree.plan) : undefined;
  return Boolean(ref && loadChange(workspace, ref).progress.byId.get(worktree.task)?.out);
}

/** What a worktree holds that the user's branch does not. After a crash, its work may have landed unnoted. */
function unlanded({ project }: Workspace, worktree: Worktree): string[] {
  const contents = contentsOf(project, worktree);
  if (contents.length === 0 || !isUsable(project, worktree)) return contents;
  const [inner, branch] = [takeSnapshot(projectIn(project, worktree)), filesIn(project, takeSnapshot(project).head)];
  return contents.filter((path) => !inner.dirty.includes(path) || inner.files.get(path) !== branch.get(path));
}

export const run: Run = async (call) => {
  const workspace = openWorkspace(call.cwd);
  const { project } = workspace;
  const named = call.values("discard").map((name) => {
    const found = worktreesOf(project).filter((worktree) => worktree.name === name || worktree.task === name);
    if (found.length === 1 && found[0]) return found[0];
    throw badInput("unknown-worktree", `"${name}" does not name one worktree.`, "Give a name that `pawl clean` lists.");
  });
  const losses = named.map(
    (worktree) =>
      `${worktree.name} would be deleted, with ${someOf(unlanded(workspace, worktree)) || "no work in it"}.`,
  );
  if (named.length > 0) await consent(call, lines(...losses), "Delete?");
  const worktrees = await exclusively(project, () =>
    worktreesOf(project).map((worktree) => {
      const { name, plan, task } = worktree;
      const [holds, inUse] = [unlanded(workspace, worktree), mayBeInUse(workspace, worktree)];
      const removed = named.some((other) => other.name === name) || (holds.length === 0 && !inUse);
      if (removed) discardWorktree(project, worktree);
      return { name, plan, task, folder: folderOf(project, worktree), holds, inUse, removed };
    }),
  );
  const rows = worktrees.map(({ name, task, folder, holds, removed }) =>
    removed
      ? `Removed ${name} (${task}).`
      : `Kept ${folder} (${task}): ${holds.length > 0 ? `it holds ${someOf(holds)}` : "a builder may be at work there"}.`,
  );
  const hint =
    worktrees.some(({ removed }) => !removed) && "A person can delete one with `pawl clean --discard <task>`.";
  return { data: { worktrees }, text: lines(...rows, hint) || "There is nothing to tidy." };
};
