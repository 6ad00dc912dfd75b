import type { Criterion, Diagnostic, Requirement } from "../../workflow/model.ts";
import { type Document, goalOf, linesUnder, parseMarkdown, titleOf } from "../markdown/document.ts";
import { idReader } from "../markdown/inline.ts";
import { isBlank, textOf } from "../markdown/lines.ts";
import { closest, type Heading } from "../markdown/outline.ts";
import { error, groupBy, type MarkableTask, warning } from "../reading.ts";
import { nearMisses } from "../unread.ts";
import { checkFrontMatter, readEntries } from "./entries.ts";

export interface SpecRequirement extends Requirement {
  /** Its last line that is not blank. */
  endLine: number;
  /** The `##` heading above it. */
  section?: string;
}

export interface Spec {
  meta: Record<string, unknown>;
  title: string;
  goal: string;
  requirements: SpecRequirement[];
  diagnostics: Diagnostic[];
}

const requirementId = idReader(/(R\d+)/i);
const criterionId = idReader(/(R\d+(?:\.\d+)+[a-z]?)/i);

export const criteriaIn = (document: Document): MarkableTask[] =>
  readEntries(document, criterionId).entries.map(({ task }) => task);

const asCriterion = ({ id, title, file, line, ticked, checks, server }: MarkableTask): Criterion => ({
  id,
  title,
  file,
  line,
  ticked,
  checks,
  ...(server && { server }),
});

function misplaced({ file, headings }: Document): Diagnostic[] {
  const isMeant = ({ level, text, parent }: Heading): boolean =>
    level === 3 && /^requirements$/i.test(parent?.text ?? "") && !requirementId(text);
  const fix = 'Write it as "### R1: <title>".';
  return headings
    .filter(isMeant)
    .map(({ line }) => warning("unread-requirement", file, line.number, "This heading has no requirement id.", fix));
}

export function specOf(document: Document): Spec {
  checkFrontMatter(document);
  const { file, meta } = document;
  const { entries, strays, diagnostics } = readEntries(document, criterionId);
  const requirementAbove = (heading?: Heading): Heading | undefined =>
    closest(heading, ({ text }) => requirementId(text));
  const entriesOf = groupBy(entries, ({ item }) => requirementAbove(item.heading) ?? "none");
  const inCriteria = new Set(entries.flatMap(({ item }) => document.lines.slice(item.line.number - 1, item.end)));

  const requirements = document.headings.flatMap((heading): SpecRequirement[] => {
    const name = requirementId(heading.text);
    if (!name) return [];
    const lines = linesUnder(document, heading);
    const body = textOf(lines.filter((line) => !inCriteria.has(line)));
    const criteria = (entriesOf.get(heading) ?? []).map(({ task }) => asCriterion(task));
    const endLine = (lines.findLast((line) => !isBlank(line)) ?? heading.line).number;
    const section = closest(heading.parent, ({ level }) => level === 2)?.text;
    return [{ ...name, file, line: heading.line.number, body, criteria, endLine, section }];
  });

  const unread = [
    ...strays.filter(({ heading }) => requirementAbove(heading)),
    ...(entriesOf.get("none") ?? []).map(({ item }) => item),
  ].map(({ line }) =>
    error(
      "unread-criterion",
      file,
      line.number,
      "This line looks like a criterion, but is not read as one.",
      'Write it as "- [ ] R1.1 <what can be observed>", under a heading "### R1: <title>".',
    ),
  );
  return {
    meta,
    title: titleOf(document) ?? "",
    goal: goalOf(document),
    requirements,
    diagnostics: [...diagnostics, ...unread, ...misplaced(document), ...nearMisses(document)],
  };
}

/** Reads the spec of a change, or a living spec. */
export const readSpec = (text: string, file: string): Spec => specOf(parseMarkdown(text, file));
