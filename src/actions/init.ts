import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeUserFile } from "../disk/files.ts";
import { projectLayer } from "../project/config.ts";
import type { Gate } from "../project/config-schema.ts";
import { writeConfig } from "../project/config-write.ts";
import type { Project } from "../project/locate.ts";
import { CONFIG_FILE } from "../project/raw-settings.ts";
import { discoverGates } from "../setup/discover.ts";

/** They make logs merge, and keep the project's own formatter and Markdown linter out of Pawl's files. */
const COMPANIONS = {
  ".pawl/.gitattributes": "*.jsonl merge=union\n",
  ".pawl/.prettierrc": "requirePragma: true\n",
  ".pawl/.markdownlint.yaml": "default: false\n",
};

/** The files that set Pawl up. They go in with its next commit. */
export const SETUP_FILES = [CONFIG_FILE, ...Object.keys(COMPANIONS)];

/** Makes `.pawl/` for records, with no settings. */
export function ensureFolder(project: Project): void {
  const missing = Object.entries(COMPANIONS).filter(([path]) => !existsSync(join(project.root, path)));
  for (const [path, content] of project.initialised
    ? missing.filter(([path]) => path.endsWith("attributes"))
    : missing) {
    writeUserFile(join(project.root, path), content);
  }
  project.initialised = true;
}

export interface Setup extends ReturnType<typeof discoverGates> {
  created: boolean;
  /** Found, but not among the gates of a config that was there before. */
  proposed: Gate[];
}

/** Sets a project up. Gates that are already configured stay as they are. */
export function init(project: Project): Setup {
  const existing = projectLayer(project);
  const found = discoverGates(project.root);
  const created = !existsSync(join(project.root, CONFIG_FILE));
  if (created) project.initialised = false;
  ensureFolder(project);
  if (!existing.gates) writeConfig(join(project.root, CONFIG_FILE), { format: 1, ...existing, gates: found.gates });
  const gates = existing.gates ?? found.gates;
  const proposed = found.gates.filter(({ run, cwd }) => !gates.some((gate) => gate.run === run && gate.cwd === cwd));
  return { ...found, gates, proposed, created };
}
