import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../support/git-server.ts";
import { Project } from "../support/pawl.ts";

/** A copy of one of the examples, with its dependencies installed. It is outside git, which is much the quicker. */
export function example(kind: string) {
  const repo = new Project();
  cpSync(join(CHECKOUT, "examples", kind), repo.root, {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  symlinkSync(join(CHECKOUT, "node_modules"), repo.path("node_modules"));
  return repo;
}

/** A plan of some kind, from task blocks with a bar between their lines. `head` is the rest of its front matter. */
export const planOfKind = (head: string, ...tasks: string[]) =>
  `---\nformat: 1\nkind: ${head}\n---\n\n# Greet\n\n${tasks.map((task) => `- [ ] ${task.replaceAll(" | ", "\n  - ")}\n`).join("")}`;

export const edit = (repo: Project, file: string, from: string, to: string) =>
  repo.write({ [file]: repo.read(file).replace(from, () => to) });

export const archived = (repo: Project, file: string) =>
  repo.read(`.pawl/archive/${readdirSync(repo.path(".pawl/archive"))[0]}/${file}`);

export const lintCodes = async (repo: Project): Promise<string[]> =>
  (await repo.pawl("lint")).data.diagnostics.map(({ code }: { code: string }) => code);
