import { join } from "node:path";
import { readIfPresent } from "../disk/files.ts";

export function meaningOf(command: string, root: string, cwd = "."): Record<string, string> {
  const name = /^(?:npm|pnpm|yarn) (?:run )?(\S+)/.exec(command)?.[1];
  const file = join(cwd, "package.json");
  const script: unknown = name && JSON.parse(readIfPresent(join(root, file)) ?? "{}").scripts?.[name];
  return typeof script === "string" ? { [`${file}#scripts.${name}`]: script } : {};
}
