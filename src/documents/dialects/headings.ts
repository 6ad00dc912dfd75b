import { type Document, itemOn, linesUnder } from "../markdown/document.ts";
import { idReader, withoutCode } from "../markdown/inline.ts";
import { textOf } from "../markdown/lines.ts";
import { type Box, closest, type Heading, isTicked } from "../markdown/outline.ts";
import { boxMarker, newTask } from "../reading.ts";
import { hasBox, type Name } from "./boxes.ts";
import type { Draft } from "./drafts.ts";

export const TASK_WORDS = "task|任务|任務|タスク|작업|tarea|tarefa|tâche|aufgabe|задача";
export const STEP_WORDS = "step|ステップ|步骤|步驟|단계|paso|passo|étape|schritt|шаг";

export type NameReader = (text: string) => Name | undefined;

/** Reads `Task 1: title`. A letter is an id only before a separator, so "Step by step" and "Task A list" are prose. */
function numbered(words: string): NameReader {
  const id = String.raw`(?:[a-z]{1,2}[-.]?)?\d+(?:[.-]\d+)*(?:\.?[a-z]\d*)?|(?:(?<![a-z])[a-z]|[一二三四五六七八九十]{1,3})(?=[*_]*\s?(?:[:：.)–—-]|$))`;
  return idReader(new RegExp(String.raw`(?:${words})[\s#-]{0,2}(${id})`, "i"));
}

export const taskName = numbered(TASK_WORDS);
export const stepName = numbered(STEP_WORDS);

const MARK = /\[([ xX>~!-]|SKIP)\](?![([])/;

/** A heading's words, without its mark and any picture before them. */
const wordsOf = ({ text }: Heading): string =>
  text
    .replace(MARK, "")
    .replace(/[✅✔✓]\ufe0f?/gu, "")
    .replace(/^[^\p{L}\p{N}*_~[`]+/u, "")
    .trim();

export const headingsNamed = ({ headings }: Document, nameOf: NameReader): Heading[] =>
  headings.filter((heading) => nameOf(wordsOf(heading)));

/** The box at either end of a heading. */
export function boxIn({ line }: Heading): Box | undefined {
  const found = MARK.exec(withoutCode(line.text));
  return found ? { mark: found[1] ?? "", at: line.start + found.index + 1 } : undefined;
}

export interface HeadingDraft extends Draft {
  heading: Heading;
}

/** The headings that `nameOf` takes for tasks, each with the text under it. They are not yet marked. */
export function headingTasks(document: Document, nameOf: NameReader): HeadingDraft[] {
  const named = document.headings.flatMap((heading) => {
    const name = nameOf(wordsOf(heading));
    return name ? [{ heading, name }] : [];
  });
  // A title such as "# Task 12: Login" names the whole plan.
  const below = named.filter(({ heading }) => heading.level > 1);
  const tasks = named.length - below.length > 1 ? named : below;
  const drafts = new Map<Heading | undefined, HeadingDraft>();
  tasks.forEach(({ heading, name }, index) => {
    const end = Math.min(heading.end, (tasks[index + 1]?.heading.line.number ?? Infinity) - 1);
    const under = linesUnder(document, { line: heading.line, end });
    const section = closest(heading.parent, ({ level }) => level > 1)?.text;
    const task = newTask(document, heading.line, { ...name, body: textOf(under), section });
    const parent = drafts.get(closest(heading.parent, (above) => drafts.has(above)));
    drafts.set(heading, { heading, task, lines: [heading.line, ...under], parent });
  });
  return [...drafts.values()];
}

/** A task is done when its heading's box is ticked. With no box there, it is done when it has boxes and all are. */
export function markByBoxes(document: Document, { heading, task, lines }: HeadingDraft): void {
  const own = boxIn(heading);
  const inner = lines.flatMap((line) => {
    const item = itemOn(document, line);
    return item?.box && hasBox(item) ? item.box : [];
  });
  const boxes = own ? [own] : inner;
  task.ticked = boxes.length > 0 && boxes.every(isTicked);
  task.mark = boxMarker(document.file, boxes);
}
