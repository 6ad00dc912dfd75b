import { posix } from "node:path";
import type { Document } from "../markdown/document.ts";
import { idReader } from "../markdown/inline.ts";
import { closest, type Heading } from "../markdown/outline.ts";
import { cellNamed, cellText, type Row, rowsIn } from "../markdown/table.ts";
import { distinct, groupBy, type MarkableTask, newTask, type Reading } from "../reading.ts";
import { idsIn, resolverFor } from "../references.ts";
import type { Shelf } from "../shelf.ts";
import { unreadTask } from "../unread.ts";
import { Kits } from "./cavekit-kits.ts";
import { SITE_FILE, SITE_TASK, taskIdIn, Tracking } from "./cavekit-tracking.ts";
import { addDetails, labelled, NEEDS_LABEL } from "./details.ts";
import { type Draft, identify } from "./drafts.ts";
import { headingsNamed, headingTasks } from "./headings.ts";

const KIT_COLUMN = /^(?:cavekit|blueprint|kit|spec|domain)s?$/;
const REQUIREMENT_COLUMN = /^(?:(?:cavekit|blueprint|kit|spec) )?req(?:uirement)?s?(?: ?\(.*)?$/;
const TITLE_COLUMN = /^(?:title|description|name|summary)$/;
const headingName = idReader(/(T-(?:[A-Z]+-?)?\d+[a-z]?)/);

interface SiteDraft extends Draft {
  /** Its kit and requirement cells, as one text. */
  cites: string;
  heading?: Heading;
}

const tierOf = (heading: Heading | undefined): number | undefined => {
  const numberIn = ({ text }: Heading): string | undefined => /\btier[ -]?(\d+)/i.exec(text)?.[1];
  const tier = closest(heading, numberIn);
  return tier && Number(numberIn(tier));
};

const blockersIn = (text: string): string[] => idsIn(text).filter((word) => SITE_TASK.test(word.split("..")[0] ?? ""));

function rowsOf(document: Document): { row: Row; id: string; heading?: Heading }[] {
  const starts = new Map(document.headings.map((heading) => [heading.line, heading]));
  let current: Heading | undefined;
  const sections = groupBy(document.lines, (line) => (current = starts.get(line) ?? current) ?? "top");
  return [...sections].flatMap(([heading, lines]) =>
    rowsIn(lines, (cell) => SITE_TASK.test(cell)).flatMap((row) => {
      const id = taskIdIn(row.cells[0]);
      return id ? { row, id, heading: heading === "top" ? undefined : heading } : [];
    }),
  );
}

export function isCavekit(document: Document): boolean {
  const places = [...rowsOf(document).map(({ heading }) => heading), ...headingsNamed(document, headingName)];
  if (places.length === 0) return false;
  return (
    SITE_FILE.test(posix.basename(document.file)) ||
    places.some((heading) => tierOf(heading) !== undefined) ||
    labelled(document, document.lines, /^(?:cavekit|blueprint) requirements?$/).length > 0
  );
}

/** Ids come again in coverage tables and summaries. A task's own row has a title, and is the first under a tier. */
function tableDrafts(document: Document): SiteDraft[] {
  const titled = rowsOf(document).filter(
    ({ row, heading }) => cellNamed(row, TITLE_COLUMN) ?? tierOf(heading) !== undefined,
  );
  return [...groupBy(titled, ({ id }) => id).values()].flatMap((same) => {
    const first = same.find(({ heading }) => tierOf(heading) !== undefined) ?? same[0];
    if (!first) return [];
    const { row, id, heading } = first;
    const title = cellText(cellNamed(row, TITLE_COLUMN) ?? row.cells[1]);
    const task = newTask(document, row.line, { id, title, needs: blockersIn(cellText(cellNamed(row, NEEDS_LABEL))) });
    const cites = [KIT_COLUMN, REQUIREMENT_COLUMN].map((column) => cellText(cellNamed(row, column))).join(" ");
    return { task, lines: [row.line], cites, heading };
  });
}

/** A `T-101` heading gives the text of that row's task, or is a task itself. */
function draftsOf(document: Document): SiteDraft[] {
  const drafts = new Map(tableDrafts(document).map((draft) => [draft.task.id, draft]));
  for (const { task, lines, heading } of headingTasks(document, headingName)) {
    const row = drafts.get(task.id);
    if (row) {
      row.lines = [...row.lines, ...lines.slice(1)];
      row.task.body = `${row.task.body}\n\n${task.body}`.trim();
      continue;
    }
    task.needs = labelled(document, lines, NEEDS_LABEL).flatMap(blockersIn);
    const cites = [KIT_COLUMN, REQUIREMENT_COLUMN].flatMap((label) => labelled(document, lines, label)).join(" ");
    drafts.set(task.id, { task, lines, cites, heading: heading.parent });
  }
  return [...drafts.values()].sort((a, b) => a.task.line - b.task.line);
}

/** Fills in what a task covers, and gives its first kit. Each `R` number belongs to the kit named last before it. */
function cite(task: MarkableTask, cites: string, kits: Kits): string | undefined {
  const named: string[] = [];
  for (const word of idsIn(cites.replace(/[:：]/g, " ").replace(/(?<=\bR\d{1,4})-(?=\d)/g, "..R"))) {
    const isNumber = /^R-?\d/.test(word);
    const kit = isNumber ? named.at(-1) : kits.find(word);
    if (!kit) continue;
    const numbers = kits.cite(kit).map(({ id }) => id.slice(kit.length + 1));
    if (!isNumber) named.push(kit);
    const cited = resolverFor(numbers)([word, word.replace(/[.-]\w+$/, "")]).filter((number) =>
      numbers.includes(number),
    );
    task.covers = distinct([...task.covers, ...cited.map((number) => `${kit}/${number}`)]);
  }
  return named[0];
}

export function readCavekit(document: Document, shelf: Shelf): Reading {
  const kits = new Kits(document, shelf);
  const tracking = new Tracking(document.file, shelf);
  const drafts = addDetails(document, draftsOf(document));
  let stage = 0;
  for (const { task, cites, heading } of drafts) {
    const kit = cite(task, cites, kits);
    task.stage = stage = tierOf(heading) ?? stage;
    task.section = heading?.text;
    task.ticked = tracking.isDone(task.id);
    task.mark = (done) => tracking.mark(task.id, kit, done);
  }
  const ids = new Set(drafts.map(({ task }) => task.id));
  const missed = document.lines.filter(({ kind, text }) => {
    const id = /^\s*(?:\||[-*+] \[.\])[\s*`~]*(T-?\d+[a-z]?)\b/.exec(text)?.[1];
    return kind === "prose" && id && !ids.has(id);
  });
  const fix = 'Give it a row in the table of a tier: "| T-001 | <title> | … |".';
  return {
    tasks: identify(drafts),
    requirements: kits.requirements(),
    diagnostics: missed.map((line) => unreadTask(document.file, line, fix)),
    owns: tracking.files,
  };
}
