import { existsSync } from "node:fs";
import { join } from "node:path";
import { encode, readText, type Decoded } from "../../disk/text.ts";
import type { Project } from "../../project/locate.ts";
import { slugFor } from "../../workflow/ids.ts";
import type { Criterion, FileChange, Plan } from "../../workflow/model.ts";
import { readSpec } from "../pawl/spec.ts";

type Requirement = ReturnType<typeof readSpec>["requirements"][number];

const linesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/);

/** A requirement's own text under its new number, with its criteria ticked. */
function renumbered(source: string[], requirement: Requirement, id: string, leftOut: Set<string>): string {
  const { line, endLine, criteria } = requirement;
  const dropped = criteria.flatMap((criterion, index) =>
    leftOut.has(criterion.id) ? [[criterion.line, criteria[index + 1]?.line ?? endLine + 1]] : [],
  );
  const starts = new Set(criteria.map((criterion) => criterion.line));
  const kept = source.slice(line - 1, endLine).flatMap((text, index) => {
    const number = line + index;
    if (dropped.some(([from = 0, to = 0]) => number >= from && number < to)) return [];
    const renamed = index === 0 || starts.has(number) ? text.replace(requirement.id, id) : text;
    return (starts.has(number) ? renamed.replace(/\[\s?\]/, "[x]") : renamed).replace(/\r?\n$|\r$/, "");
  });
  return kept.join("\n").trimEnd();
}

/** Adds a change's requirements to its area's living spec, under ids that the spec has not used. */
export function planLivingMerge({ root }: Project, plan: Plan, skipped: Criterion[]): FileChange[] {
  if (!plan.spec || plan.requirements.length === 0) return [];
  const area = slugFor(plan.area ?? plan.name, []);
  const file = `.pawl/specs/${area}.md`;
  const form: Decoded | undefined = existsSync(join(root, file)) ? readText(join(root, file), file) : undefined;
  const text = form?.text ?? `---\nformat: 1\narea: ${JSON.stringify(area)}\n---\n\n# ${area}\n\n## Requirements\n`;
  const living = readSpec(text, file).requirements;
  const source = readText(join(root, plan.spec), plan.spec).text;
  const leftOut = new Set(skipped.map(({ id }) => id));
  let number = Math.max(0, ...living.map(({ id }) => Number(/\d+/.exec(id)?.[0] ?? 0)));
  const added = readSpec(source, plan.spec)
    .requirements.filter(({ criteria }) => criteria.length === 0 || criteria.some(({ id }) => !leftOut.has(id)))
    .map((requirement) => renumbered(linesOf(source), requirement, `R${++number}`, leftOut));
  if (added.length === 0) return [];
  const lines = linesOf(text);
  const head = lines.slice(0, living.at(-1)?.endLine).join("").trimEnd();
  const eol = /\r\n/.test(text) ? "\r\n" : "\n";
  const merged = head + `\n\n${added.join("\n\n")}`.replaceAll("\n", eol) + (text.slice(head.length) || eol);
  return [{ write: file, content: form ? encode(merged, form) : Buffer.from(merged) }];
}
