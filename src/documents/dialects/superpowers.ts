import type { Document } from "../markdown/document.ts";
import type { Reading } from "../reading.ts";
import { looseBoxes } from "./boxes.ts";
import { addDetails, addEarlierNeeds } from "./details.ts";
import { inSequence } from "./drafts.ts";
import { headingTasks, markByBoxes, taskName } from "./headings.ts";

export function readSuperpowers(document: Document): Reading {
  const drafts = addDetails(document, headingTasks(document, taskName));
  for (const draft of drafts) markByBoxes(document, draft);
  addEarlierNeeds(document, drafts);
  const diagnostics = looseBoxes(
    document,
    drafts,
    'If it is work to do, put it under a heading "### Task N: <title>".',
  );
  return { tasks: inSequence(drafts), diagnostics };
}
