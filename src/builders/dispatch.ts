import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import type { Change } from "../actions/change.ts";
import { checkTask, holdSession, recordStanding, requireBuildable } from "../actions/tasks.ts";
import { writeOwnFile } from "../disk/files.ts";
import { withLock } from "../disk/lock.ts";
import { needsPerson, refusal } from "../errors.ts";
import { joinOrRun } from "../evidence/exclusive.ts";
import { record } from "../evidence/log.ts";
import { runCommand } from "../evidence/runner.ts";
import { recordTest, takeSnapshot, type Snapshot } from "../evidence/snapshot.ts";
import { addWorktree, hasSubmodules, ignoredIn } from "../git/trees.ts";
import { localFile } from "../project/local-files.ts";
import { WORKTREES, type Project } from "../project/locate.ts";
import { fromGitPath } from "../project/paths.ts";
import type { Receipt } from "../workflow/events.ts";
import type { LiveTask } from "../workflow/fold.ts";
import { engineFor } from "../workflow/models.ts";
import { matcherFor } from "../workflow/paths.ts";
import { showFailure } from "../workflow/texts/receipts.ts";
import { shellWord, someOf } from "../workflow/texts/words.ts";
import {
  changeIn,
  contentsOf,
  discardWorktree,
  folderOf,
  ignoredFiles,
  notingLeftovers,
  projectIn,
  saveWorktree,
  worktreeFor,
  worktreeName,
  worktreesOf,
  type Worktree,
} from "./worktrees.ts";

/** Why the tasks of this project must be built in place, if they must. */
export function whyNoWorktrees({ project, config }: Change): string | undefined {
  if (!project.repository) return "this is no git repository";
  if (!config.commit) return "commits are turned off";
  return hasSubmodules(project.repository) ? "commits in a worktree's submodules would be lost with it" : undefined;
}

/** Installed dependencies that the user's tree has and a worktree has not. */
export function lackingIn(project: Project, worktree: Worktree): string[] {
  const installed = project.repository ? ignoredIn(project.repository) : [];
  return installed
    .filter((path) => /(^|\/)(node_modules|\.?venv|vendor|deps)\/$/.test(path) && !path.includes(WORKTREES))
    .filter((path) => !existsSync(join(folderOf(project, worktree), path)));
}

/** Copies in the plan where it is not committed as it stands, and the ignored files that the settings name. */
function furnish({ project, plan, config }: Change, worktree: Worktree, dirty: string[]): void {
  const inner = projectIn(project, worktree);
  const { copy = [] } = config.worktree ?? {};
  const ignored = copy.length > 0 && project.repository ? ignoredIn(project.repository) : [];
  const named = ignored.map((path) => fromGitPath(project, path).replace(/\/$/, "")).filter(matcherFor(copy));
  const plans = dirty.filter((path) => path === plan.file || path === plan.spec);
  const paths = [...plans, ...named, ...copy.filter((path) => ignored.some((folder) => path.startsWith(folder)))];
  for (const path of paths.filter((each) => !each.startsWith(WORKTREES) && existsSync(join(project.root, each)))) {
    cpSync(join(project.root, path), join(inner.root, path), { recursive: true, verbatimSymlinks: true });
  }
}

async function setUp(change: Change, worktree: Worktree): Promise<void> {
  const command = change.config.worktree?.setup;
  const receipt = command ? await runCommand(changeIn(change, worktree), { command }, "") : undefined;
  if (!receipt || receipt.passed) return;
  discardWorktree(change.project, worktree);
  const failure = showFailure(receipt, (name) => localFile.output(change.project, name));
  throw needsPerson(
    "setup-failed",
    `The worktree could not be set up. That is not the task's fault.\n${failure}`,
    'Mend "worktree.setup" in the config.',
  );
}

async function makeWorktree(change: Change, task: LiveTask): Promise<Worktree> {
  const { project, plan } = change;
  const { head, dirty } = takeSnapshot(project);
  const [isNamed, isRecord] = [matcherFor(task.files), recordTest(project)];
  const begun = dirty.filter((path) => isNamed(path) && !isRecord(path));
  const why =
    whyNoWorktrees(change) ?? (begun.length > 0 ? `it names uncommitted files (${someOf(begun)})` : undefined);
  if (why || !head || !project.repository) {
    throw refusal(
      "no-worktree",
      `${task.id} cannot have a worktree: ${why ?? "there is no commit yet"}.`,
      `Build it in place: \`pawl start ${shellWord(task.id)}\`.`,
    );
  }
  const { repository } = project;
  const worktree: Worktree = {
    name: worktreeName(plan.name, task.id),
    plan: plan.name,
    task: task.id,
    base: head,
    disposable: [],
  };
  // git does not guard its list of worktrees against two writers.
  await withLock(localFile.worktreesLock(project), () => {
    const old = worktreesOf(project).find(({ name }) => name === worktree.name);
    const kept = old ? contentsOf(project, old) : [];
    if (kept.length > 0)
      throw needsPerson(
        "worktree-kept",
        `An earlier worktree of ${task.id} holds ${someOf(kept)}.`,
        "See `pawl clean`.",
      );
    if (old) discardWorktree(project, old);
    writeOwnFile(join(project.root, WORKTREES, ".gitignore"), "*\n", 0o644);
    saveWorktree(project, worktree);
    addWorktree(repository, folderOf(project, worktree), head);
  });
  furnish(change, worktree, dirty);
  await setUp(change, worktree);
  await recordStanding(changeIn(change, worktree), task);
  const disposable = [...takeSnapshot(projectIn(project, worktree)).dirty, ...ignoredFiles(project, worktree)];
  const ready = { ...worktree, ready: true, disposable };
  saveWorktree(project, ready);
  return ready;
}

/** Gives a task to a builder, in the worktree that it already has or a new one from the current commit. */
export async function dispatch(change: Change, task: LiveTask): Promise<Worktree> {
  requireBuildable(change, task);
  holdSession(change, task);
  const lock = localFile.builderLock(change.project, worktreeName(change.plan.name, task.id));
  const worktree = await withLock(lock, () => worktreeFor(change, task.id) ?? makeWorktree(change, task));
  record(change, { type: "dispatched", task: task.id, model: engineFor(change.config, "build", task).model });
  return worktree;
}

/** Runs a task's checks where it is being built. Builders do not wait for one another. */
export async function checkInWorktree(change: Change, task: LiveTask, worktree: Worktree): Promise<Receipt[]> {
  const inside = changeIn(change, worktree);
  const run = (snapshot: Snapshot): Promise<Receipt[]> => checkTask(inside, task, snapshot);
  return notingLeftovers(change.project, worktree, () => joinOrRun(inside, `check ${task.id}`, run));
}
