import { examine, type Check } from "../../doctor/examine.ts";
import { EXIT } from "../../errors.ts";
import { findOwningProject } from "../../project/locate.ts";
import { counted, lines, paragraphs } from "../../workflow/texts/words.ts";
import type { Run } from "../verb.ts";

const MARKS = { ok: "✓", warning: "?", error: "✗" };

function show(checks: Check[]): string {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const rows = checks.map(({ name, status, message, fix }) =>
    lines(`${MARKS[status]} ${name.padEnd(width)}  ${message}`, fix !== null && `${" ".repeat(width + 4)}Fix: ${fix}`),
  );
  return lines(...rows);
}

export const run: Run = async (call) => {
  const project = findOwningProject(call.cwd);
  const found = examine(project);
  const mended = call.has("fix") ? found.filter(({ mend }) => mend) : [];
  for (const { mend } of mended) await mend?.();
  const checks = mended.length > 0 ? examine(project) : found;
  const count = (wanted: Check["status"]): number => checks.filter(({ status }) => status === wanted).length;
  return {
    exit: count("error") > 0 ? EXIT.no : EXIT.yes,
    data: {
      checks: checks.map(({ name, status, message, fix }) => ({ name, status, message, fix })),
      ...(call.has("fix") && { mended: mended.map(({ message }) => message) }),
    },
    text: paragraphs(
      lines(...mended.map(({ message }) => `Mended: ${message}`)),
      show(checks),
      `${counted(count("error"), "error")} and ${counted(count("warning"), "warning")}.`,
    ),
  };
};
