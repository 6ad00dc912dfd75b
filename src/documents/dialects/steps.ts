import type { Document } from "../markdown/document.ts";
import { bare } from "../markdown/inline.ts";
import { isTicked } from "../markdown/outline.ts";
import { type Cell, cellNamed, rowsIn } from "../markdown/table.ts";
import { boxMarker, type Edit, groupBy, type Reading } from "../reading.ts";
import { looseBoxes } from "./boxes.ts";
import { addDetails, addEarlierNeeds } from "./details.ts";
import { inSequence } from "./drafts.ts";
import { boxIn, type HeadingDraft, headingTasks, stepName } from "./headings.ts";
import { saysDone, STATUS_COLUMN, statusEdit } from "./status-cell.ts";

const unpadded = (id: string): string => id.replace(/^0+(?=\d)/, "");

/** The status cells of a progress table, by step. */
function progressCells(document: Document): Map<string, Cell[]> {
  const rows = rowsIn(document.lines, () => false).flatMap((row) => {
    const [step, status] = [cellNamed(row, /^(?:step|#)$/), cellNamed(row, STATUS_COLUMN)];
    const text = bare(step?.text ?? "");
    return step && status ? { id: unpadded(stepName(text)?.id ?? text.split(/[\s:]/)[0] ?? ""), status } : [];
  });
  return new Map([...groupBy(rows, ({ id }) => id)].map(([id, same]) => [id, same.map(({ status }) => status)]));
}

/** The heading's mark decides, and else the table's. Boxes inside a step are its own business. */
function markStep({ file }: Document, { heading, task }: HeadingDraft, cells: Cell[]): void {
  const box = boxIn(heading);
  const picture = / ?[✅✔✓]\ufe0f?/u.exec(heading.line.text);
  task.ticked = box ? isTicked(box) : picture !== null || cells.some(saysDone);
  task.mark = (done): Edit[] => [
    ...boxMarker(file, box ? [box] : [])(done),
    ...(picture && !done
      ? [{ file, at: heading.line.start + picture.index, length: picture[0].length, text: "" }]
      : []),
    ...cells
      .filter((cell) => saysDone(cell) !== done)
      .map((cell) => statusEdit(file, cell, done ? "Done" : "Pending", done)),
  ];
}

export function readSteps(document: Document): Reading {
  const drafts = addDetails(document, headingTasks(document, stepName));
  const progress = progressCells(document);
  for (const [id, same] of groupBy(drafts, ({ task }) => unpadded(task.id))) {
    for (const draft of same) markStep(document, draft, same.length === 1 ? (progress.get(id) ?? []) : []);
  }
  addEarlierNeeds(document, drafts);
  const diagnostics = looseBoxes(
    document,
    drafts,
    'If it is work to do, put it under a heading "### Step N: <title>".',
  );
  return { tasks: inSequence(drafts), diagnostics };
}
