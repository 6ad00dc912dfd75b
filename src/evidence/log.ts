import { appendFileSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { shortName } from "../digest.ts";
import { readIfPresent } from "../disk/files.ts";
import { badInput } from "../errors.ts";
import { bytesIn } from "../git/history.ts";
import { localFile } from "../project/local-files.ts";
import type { Project } from "../project/locate.ts";
import { toGitPath } from "../project/paths.ts";
import { isEvent, type EventBody, type LogEvent } from "../workflow/events.ts";
import { slugFor } from "../workflow/ids.ts";
import type { Diagnostic, FileChange, Plan } from "../workflow/model.ts";

/*
 * Every event is first written to a journal under git's folder, and enters the committed log with Pawl's next commit.
 * From then on only the log says whether it holds, so it follows branches and resets. The journal remains as the list
 * of what this clone really did.
 */

type Named = Pick<Plan, "name" | "dialect">;

export interface Log {
  file: string;
  events: LogEvent[];
  /** Those that wait for the next commit. */
  pending: LogEvent[];
  /** Ids of those that another clone wrote. */
  foreign: Set<string>;
  diagnostics: Diagnostic[];
}

/** The folder of a plan's log. Another tool's plan gets one named for its path. */
export const recordsOf = ({ name, dialect }: Named): string =>
  `.pawl/changes/${dialect === "pawl" ? name : `${slugFor(name.replace(/\.md$/i, ""), [])}-${shortName(name).slice(-6)}`}`;

function parsedLines(text: string | undefined): unknown[] {
  return (text ?? "").split("\n").map((line) => {
    try {
      return line.trim() === "" ? null : JSON.parse(line.trim());
    } catch {
      return undefined;
    }
  });
}

function readJournal(project: Project, plan: Named): { own: Set<string>; pending: LogEvent[] } {
  const lines = parsedLines(readIfPresent(localFile.journal(project, plan.name)));
  const flushed = new Set(lines.flatMap((line) => (line as { flushed?: string[] } | null)?.flushed ?? []));
  const events = lines.filter(isEvent);
  return {
    own: new Set(events.map((event) => JSON.stringify(event))),
    pending: events.filter(({ id }) => !flushed.has(id)),
  };
}

/** Without git nothing tells a teammate's line from a made-up one, so all count, as proved elsewhere. */
function committedTest(project: Project, file: string): (line: string) => boolean {
  const { repository } = project;
  let committed: Set<string> | undefined;
  return (line) => {
    if (!repository) return true;
    committed ??= new Set(
      parsedLines(bytesIn(repository, "HEAD", toGitPath(project, file))?.toString()).map((value) =>
        JSON.stringify(value),
      ),
    );
    return committed.has(line);
  };
}

export function readLog(project: Project, plan: Named, file = `${recordsOf(plan)}/log.jsonl`): Log {
  const { own, pending } = readJournal(project, plan);
  const log: Log = { file, events: [...pending], pending, foreign: new Set(), diagnostics: [] };
  const isCommitted = committedTest(project, file);
  for (const [index, value] of parsedLines(readIfPresent(join(project.root, file))).entries()) {
    if (value === null) continue;
    const format = (value as { format?: unknown } | undefined)?.format;
    if (typeof format === "number" && format > 1) {
      throw badInput("newer-format", `${file} has format ${format}, and this Pawl reads format 1.`, "Update Pawl.");
    }
    const line = JSON.stringify(value);
    if (isEvent(value) && (own.has(line) || isCommitted(line))) {
      log.events.push(value);
      if (!own.has(line)) log.foreign.add(value.id);
    } else if (log.diagnostics.length < 10) {
      const why = isEvent(value) ? "was neither written by Pawl on this clone nor committed" : "is not an event";
      const [message, fix] = [`This line ${why}, so it does not count.`, "Restore the file from git."];
      log.diagnostics.push({ code: "ignored-event", severity: "warning", file, line: index + 1, message, fix });
    }
  }
  return log;
}

export function newEvents({ events }: Log, bodies: EventBody[]): LogEvent[] {
  const highest = events.reduce((seq, event) => Math.max(seq, event.seq), 0);
  const at = new Date().toISOString();
  return bodies.map((body, index) => ({ id: crypto.randomUUID(), seq: highest + index + 1, at, ...body }));
}

function appendToJournal(project: Project, plan: string, lines: object[]): void {
  const file = localFile.journal(project, plan);
  mkdirSync(dirname(file), { recursive: true });
  // The leading line end closes a line that a crash cut short.
  appendFileSync(file, `\n${lines.map((line) => JSON.stringify(line)).join("\n")}`, { mode: 0o600 });
}

export function record(
  { project, plan, log }: { project: Project; plan: Named; log: Log },
  ...bodies: EventBody[]
): void {
  const events = newEvents(log, bodies);
  if (events.length > 0) appendToJournal(project, plan.name, events);
  log.events.push(...events);
  log.pending.push(...events);
}

/** The write that puts events into the committed log. It drops the lines that do not count, lest a commit vouch for them. */
export function logWith(project: Project, log: Log, events: LogEvent[]): FileChange {
  const counted = new Set(log.events.map((event) => JSON.stringify(event)));
  const kept = (readIfPresent(join(project.root, log.file)) ?? "").split("\n").flatMap((line) => {
    const [value] = parsedLines(line);
    if (!isEvent(value)) return value === null ? [] : line.trim();
    return counted.has(JSON.stringify(value)) ? JSON.stringify(value) : [];
  });
  const lines = new Set([...kept, ...events.map((event) => JSON.stringify(event))]);
  return { write: log.file, content: Buffer.from([...lines].map((line) => `${line}\n`).join("")) };
}

/** The marker comes first, so that a write cut short never leaves such an event pending. */
export const markFlushed = (project: Project, plan: string, events: LogEvent[]): void =>
  appendToJournal(project, plan, [{ flushed: events.map(({ id }) => id) }, ...events]);
