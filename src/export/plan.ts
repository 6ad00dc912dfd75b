import { existsSync, lstatSync, type Stats } from "node:fs";
import { join } from "node:path";
import { ifPresent, namesIn, readIfPresent } from "../disk/files.ts";
import { encode, readText } from "../disk/text.ts";
import { badInput } from "../errors.ts";
import type { FileChange } from "../workflow/model.ts";
import { lines } from "../workflow/texts/words.ts";
import { agentNamed, directionsFor, page, type Agent, type Pages } from "./agents.ts";
import { findBlock, withBlock, withoutBlock } from "./block.ts";
import { isStamped, isUnedited, saysTheSame, stamped } from "./stamp.ts";
import { commandsFor, rule } from "./texts.ts";

export interface Request {
  root: string;
  name: string;
  agent: Agent;
  remove: boolean;
}

export interface ExportPlan {
  changes: FileChange[];
  /** Files that stand where Pawl's would, and that the user wrote or edited. */
  kept: string[];
}

const entryAt = (path: string): Stats | undefined => ifPresent(() => lstatSync(path));

function blockChanges({ root, name, agent, remove }: Request): FileChange[] {
  const { file } = agent.rule;
  const path = join(root, file);
  const entry = entryAt(path);
  if (entry && !existsSync(path)) {
    throw badInput("broken-link", `${file} is a link to a file that does not exist.`, "Mend or delete the link.");
  }
  const saved = entry && readText(path, file);
  const block = saved && findBlock(saved.text, file);
  const others = block?.owners.filter((owner) => owner !== name) ?? [];
  const owners = (remove ? others : [...others, name]).sort();
  const directions = owners.map((owner) => directionsFor(agentNamed(owner, root))).find(Boolean);
  let text = saved?.text;
  if (owners.length > 0) text = withBlock(text, file, owners, lines(rule(), directions && `- ${directions}`));
  else if (saved && block) text = withoutBlock(saved.text, block) ?? (entry.isSymbolicLink() ? "" : undefined);
  if (text === saved?.text) return [];
  return [
    text === undefined ? { remove: file } : { write: file, content: saved ? encode(text, saved) : Buffer.from(text) },
  ];
}

function ownPages(agent: Agent): Pages {
  const { file, frontMatter } = agent.rule;
  const commands = commandsFor(agent).flatMap((command) => Object.entries(agent.pages(command)));
  return {
    ...(frontMatter && { [file]: page(frontMatter, `# Pawl\n\n${rule()}`) }),
    ...Object.fromEntries(commands.map(([path, text]) => [`${agent.folder}/${path}`, text])),
  };
}

function filesUnder(root: string, path: string): string[] {
  if (!entryAt(join(root, path))?.isDirectory()) return [path];
  return namesIn(join(root, path)).flatMap((name) => filesUnder(root, `${path}/${name}`));
}

/** An earlier version may have exported commands that this one lacks. */
const earlierFiles = ({ root, agent: { folder } }: Request): string[] =>
  namesIn(join(root, folder))
    .filter((name) => name.startsWith("pawl"))
    .flatMap((name) => filesUnder(root, `${folder}/${name}`));

/** Works out every change, and makes none. */
export function planExport(request: Request): ExportPlan {
  const { root, agent, remove } = request;
  const plan: ExportPlan = { changes: agent.rule.frontMatter ? [] : blockChanges(request), kept: [] };
  const pages = ownPages(agent);
  for (const file of new Set([...Object.keys(pages), ...earlierFiles(request)])) {
    const wanted = remove || !pages[file] ? undefined : stamped(file, pages[file]);
    const entry = entryAt(join(root, file));
    const found = (entry?.isFile() && readIfPresent(join(root, file))) || "";
    if (entry && !isUnedited(found)) {
      if (wanted || isStamped(found)) plan.kept.push(file);
    } else if (wanted) {
      if (!saysTheSame(found, wanted)) plan.changes.push({ write: file, content: Buffer.from(wanted) });
    } else if (entry) plan.changes.push({ remove: file });
  }
  return plan;
}
