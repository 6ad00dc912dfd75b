import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { beginFromCode, beginFromDiff, beginFromGaps, type Beginning } from "../actions/routes.ts";
import { badInput } from "../errors.ts";
import type { Workspace } from "../evidence/snapshot.ts";
import { fromFilesNote, GRILL_NOTE } from "../specs/routes.ts";
import { paragraphs } from "../workflow/texts/words.ts";
import type { Call } from "./verb.ts";

/* The flags of `pawl new` that choose a rarer way in. */

function requirePaths(cwd: string, paths: string[]): void {
  const missing = paths.find((path) => !/^https?:\/\//.test(path) && !existsSync(resolve(cwd, path)));
  if (missing) throw badInput("missing-file", `${missing} does not exist.`, "Check the path.");
}

/** Refuses before the project is set up. */
export function checkRoute(call: Call): void {
  const untitled = ["from-code", "from-diff", "gaps"].filter((flag) => call.has(flag));
  const [first, second] = [...untitled, ...["from", "grill"].filter((flag) => call.has(flag))];
  if (untitled.length > 0 && second) throw badInput("usage", `--${first} does not go with --${second}.`, "Choose one.");
  if (untitled.length === 0 && call.args.length === 0) {
    throw badInput("usage", "pawl new needs a title.", 'Run `pawl new "<title>"`.');
  }
  requirePaths(call.cwd, call.has("from-code") ? call.args : call.values("from"));
}

/** For those that take the place of a title. */
export function beginningFor(call: Call, workspace: Workspace): Beginning | undefined {
  if (call.has("from-code")) return beginFromCode(workspace, call.args);
  if (call.has("from-diff")) return beginFromDiff(workspace, call.args[0]);
  return call.has("gaps") ? beginFromGaps(workspace, call.args) : undefined;
}

/** What the others add to the brief for a spec. Empty if there are none. */
export function specNoteFor(call: Call): string {
  const files = call.values("from");
  return paragraphs(files.length > 0 && fromFilesNote(files), call.has("grill") && GRILL_NOTE);
}
