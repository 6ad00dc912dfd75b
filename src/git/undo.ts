import { lstatSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ifPresent } from "../disk/files.ts";
import type { Repository } from "./locate.ts";
import { askGit, fieldsOf, git, spawnGit } from "./run.ts";

const trailers = (message: string, key: string): string[] =>
  message.split("\n").flatMap((line) => (line.startsWith(`${key}: `) ? line.slice(key.length + 2).trim() : []));

/** The newest commit of each task of a plan. A commit that several tasks were squashed into is no one task's. */
export function taskCommits({ top }: Repository, plan: string): Map<string, string | undefined> {
  const search = ["--no-merges", "--no-show-signature", "--fixed-strings", `--grep=Pawl-Plan: ${plan}`];
  const commits = new Map<string, string | undefined>();
  for (const entry of fieldsOf(askGit(top, ["log", "-z", "--format=%H%n%B", ...search]) ?? "").reverse()) {
    const tasks = trailers(entry, "Pawl-Plan").includes(plan) ? trailers(entry, "Pawl-Task") : [];
    for (const task of tasks) commits.set(task, tasks.length === 1 ? entry.slice(0, entry.indexOf("\n")) : undefined);
  }
  return commits;
}

export const pathsChangedBy = ({ top }: Repository, commit: string): string[] =>
  fieldsOf(git(top, ["diff-tree", "-r", "-z", "--root", "--no-commit-id", "--no-renames", "--name-only", commit]));

/** Takes a commit's change out of a file and keeps later ones. Says whether the two could be told apart. */
function mergeOut(copy: string, commit: string, path: string): boolean {
  if (!ifPresent(() => lstatSync(join(copy, path)))?.isFile()) return false;
  const sides = [commit, `${commit}^`].map((revision, index) => {
    const { ok, bytes } = spawnGit(copy, ["cat-file", "--filters", `${revision}:${path}`]);
    const file = join(copy, ".git", `side-${index}`);
    writeFileSync(file, bytes);
    return ok ? file : "";
  });
  return sides.every(Boolean) && spawnGit(copy, ["merge-file", "--quiet", "--", path, ...sides]).ok;
}

/** Undoes a commit's change to some files of a scratch copy. Where later work builds on it, that goes too. */
export function undoIn(copy: string, commit: string, paths: string[]): void {
  for (const path of paths.filter((path) => !mergeOut(copy, commit, path))) {
    rmSync(join(copy, path), { force: true, recursive: true });
    const existed = spawnGit(copy, ["cat-file", "-e", `${commit}^:${path}`]).ok;
    if (existed) git(copy, ["--literal-pathspecs", "restore", `--source=${commit}^`, "--", path]);
  }
}
