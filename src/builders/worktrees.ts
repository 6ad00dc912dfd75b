import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Change } from "../actions/change.ts";
import { shortName } from "../digest.ts";
import { namesIn, readState, writeState } from "../disk/files.ts";
import { isPawlFile, takeSnapshot } from "../evidence/snapshot.ts";
import { findRepository } from "../git/locate.ts";
import { ignoredIn, removeWorktree } from "../git/trees.ts";
import { treeState, WORKTREES, type Project } from "../project/locate.ts";
import { prefixOf } from "../project/paths.ts";
import { slugFor } from "../workflow/ids.ts";

/** What Pawl knows of one builder's worktree. It is written before the worktree is made. */
export interface Worktree {
  name: string;
  plan: string;
  task: string;
  /** The commit that its work is on top of. */
  base: string;
  /** Unset until it is checked out and set up. Until then it holds no work. */
  ready?: boolean;
  /** The ignored files that Pawl's own set-up and runs left there. */
  disposable: string[];
  /** The work as a loose commit, while it is being moved onto a newer base. */
  moving?: string;
  conflicts?: string[];
  /** Set once its work is committed on the user's branch. */
  landed?: boolean;
}

const recordFile = (project: Project, name: string): string => treeState(project, "builders", `${name}.json`);

export const worktreeName = (plan: string, task: string): string =>
  `${slugFor(task, []).slice(0, 24)}-${shortName(`${plan}\0${task}`).slice(-5)}`;

export const folderOf = ({ root }: Project, { name }: Worktree): string => join(root, WORKTREES, name);

export const saveWorktree = (project: Project, worktree: Worktree): void =>
  writeState(recordFile(project, worktree.name), worktree);

export const worktreesOf = (project: Project): Worktree[] =>
  namesIn(treeState(project, "builders")).flatMap((file) =>
    file.endsWith(".json") ? (readState<Worktree>(treeState(project, "builders", file)) ?? []) : [],
  );

export const isUsable = (project: Project, worktree: Worktree): boolean =>
  Boolean(worktree.ready) && existsSync(join(folderOf(project, worktree), ".git"));

/** The worktree in which a task is being built, if there is one. */
export function worktreeFor({ project, plan }: Change, task: string): Worktree | undefined {
  const worktree = readState<Worktree>(recordFile(project, worktreeName(plan.name, task)));
  return worktree && !worktree.landed && isUsable(project, worktree) ? worktree : undefined;
}

/** The same project as it lies in a worktree. It shares the approvals, the results and the journal. */
export function projectIn(project: Project, worktree: Worktree): Project {
  const folder = folderOf(project, worktree);
  return { ...project, root: join(folder, prefixOf(project)), repository: findRepository(folder) };
}

export const changeIn = (change: Change, worktree: Worktree): Change => ({
  ...change,
  project: projectIn(change.project, worktree),
});

const REBUILT = /(^|\/)(node_modules|\.?venv|__pycache__|target|dist|build|coverage|\.\w*_?cache)\/$/;

export function ignoredFiles(project: Project, worktree: Worktree): string[] {
  const { repository } = projectIn(project, worktree);
  return repository ? ignoredIn(repository).filter((path) => !REBUILT.test(path)) : [];
}

/** Ignored files that a run of Pawl's makes are nobody's notes, so they do not keep the worktree from being removed. */
export async function notingLeftovers<T>(project: Project, worktree: Worktree, run: () => Promise<T>): Promise<T> {
  const before = ignoredFiles(project, worktree);
  try {
    return await run();
  } finally {
    const made = ignoredFiles(project, worktree).filter((path) => !before.includes(path));
    worktree.disposable.push(...made);
    if (made.length > 0) saveWorktree(project, worktree);
  }
}

/** What removing a worktree would lose. */
export function contentsOf(project: Project, worktree: Worktree): string[] {
  if (!isUsable(project, worktree))
    return worktree.ready && existsSync(folderOf(project, worktree)) ? ["files that git no longer tracks"] : [];
  const { head, dirty } = takeSnapshot(projectIn(project, worktree));
  return [
    ...(head === worktree.base && !worktree.moving ? [] : ["commits of its own"]),
    ...dirty.filter((path) => !isPawlFile(path) && !worktree.disposable.includes(path)),
    ...ignoredFiles(project, worktree).filter((path) => !worktree.disposable.includes(path)),
  ];
}

export function discardWorktree(project: Project, worktree: Worktree): void {
  const inner = projectIn(project, worktree);
  if (inner.repository?.top === folderOf(project, worktree)) rmSync(treeState(inner), { recursive: true, force: true });
  if (project.repository) removeWorktree(project.repository, folderOf(project, worktree));
  rmSync(recordFile(project, worktree.name), { force: true });
}
