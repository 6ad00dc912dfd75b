import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import picomatch from "picomatch";
import { digest } from "../digest.ts";
import { ifPresent, stampOf } from "../disk/files.ts";
import { matcherFor } from "../workflow/paths.ts";

/* A workflow's inputs and outputs are often ignored by git, so these look at the disk itself. */

const TOOLS_OWN = /^(\.git|\.pawl|node_modules|\.?venv|target|__pycache__|\.[\w-]*cache)$/;

export const isFile = (root: string, path: string): boolean =>
  ifPresent(() => statSync(join(root, path)))?.isFile() ?? false;

function filesUnder(root: string, path: string): string[] {
  const stats = ifPresent(() => statSync(join(root, path)));
  if (!stats?.isDirectory()) return stats?.isFile() ? [path] : [];
  return readdirSync(join(root, path), { withFileTypes: true }).flatMap((entry) => {
    const inner = path ? `${path}/${entry.name}` : entry.name;
    if (TOOLS_OWN.test(entry.name)) return [];
    return entry.isDirectory() ? filesUnder(root, inner) : entry.isFile() ? inner : [];
  });
}

/** The files that paths, folders and globs name now. */
export function filesNamed(root: string, patterns: string[]): string[] {
  const starts = patterns.map((pattern) => picomatch.scan(pattern).base.replace(/^\.$|\/+$/, ""));
  return [...new Set(starts.flatMap((start) => filesUnder(root, start)))].filter(matcherFor(patterns)).sort();
}

export const digestOfFiles = (root: string, files: string[]): string =>
  digest(files.map((file) => `${digest(readFileSync(join(root, file)))} ${file}`).join("\0"));

/** Runs work, and gives the files that were written or removed meanwhile. */
export async function watchingWrites<T>(root: string, work: () => Promise<T>): Promise<[T, string[]]> {
  const stamps = (): Map<string, string> =>
    new Map(filesUnder(root, "").map((file) => [file, stampOf(join(root, file))]));
  const before = stamps();
  const result = await work();
  const after = stamps();
  return [
    result,
    [...new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file)),
  ];
}

/** The script that each `node x.js` or `python x.py` in a command names. The engine itself follows only shell scripts. */
export function scriptsIn(root: string, command: string): string[] {
  const calls = command.matchAll(
    /\b(?:node|tsx|bun|python[\d.]*|ruby|perl|php) +(?:--?[\w=-]+ +){0,8}["']?([\w./-]+)/g,
  );
  return [...calls].flatMap(([, path = ""]) => (isFile(root, path) ? path : []));
}
