import type { EventOf, LogEvent, Receipt } from "../../workflow/events.ts";
import type { TaskState } from "../../workflow/fold.ts";
import { counted } from "../../workflow/texts/words.ts";
import type { Entry } from "../data/board.ts";
import { html, type Markup } from "./html.ts";
import { folded, icon, taskLink, time, type Section } from "./parts.ts";

const MOST_EVENTS = 200;

const because = (reason: string | undefined): string => (reason ? `: ${reason}` : "");
const runOf = ({ gate, command }: Receipt): string => (gate ? `the gate ${gate}` : command);

export function opinionOf({ type, by, problem, findings }: EventOf<"reviewed" | "challenged">): string {
  const outcome = problem ? `no report (${problem})` : counted(findings.length, "finding");
  return `${type === "reviewed" ? "Review" : "Challenge of the plan"} by ${by}: ${outcome}`;
}

/** The sign and the words for an event. A type that this version does not know is told by its name. */
function told(event: LogEvent): [TaskState | undefined, string] {
  switch (event.type) {
    case "approved":
      return [undefined, event.by === "auto" ? "Approved automatically, unseen by a person" : "Approved by a person"];
    case "accepted":
      return ["claimed", "Accepted with no proof"];
    case "attached":
      return [undefined, `Given the check ${event.checks.join(", ")}`];
    case "started":
      return ["active", "Started"];
    case "dispatched":
      return ["active", `Handed to a builder${event.model ? ` (${event.model})` : ""}`];
    case "returned":
      return ["blocked", `Sent back${because(event.reason)}`];
    case "failed":
      return ["blocked", `Failed: ${runOf(event.receipt)}`];
    case "done":
      return event.manual ? ["unconfirmed", "Built, for a person to confirm"] : ["done", "Proven"];
    case "blocked":
      return ["blocked", `Blocked${because(event.reason)}`];
    case "retried":
      return ["todo", "Reopened"];
    case "reverted":
      return ["skipped", "Reverted"];
    case "skipped":
      return ["skipped", `Skipped${because(event.reason)}`];
    case "confirmed":
      return ["done", `A person confirmed ${event.target}`];
    case "noted":
      return [undefined, `Note: ${event.note}`];
    case "deferred":
      return [undefined, `Deferred: ${event.note}`];
    case "waived":
      return ["claimed", `The gates were waived for a push${because(event.reason)}`];
    case "reviewed":
    case "challenged":
      return [event.problem ? "blocked" : undefined, opinionOf(event)];
    case "shipped":
      return ["done", "Shipped"];
    case "measured":
      return [undefined, `Version ${event.version} was scored`];
    case "moved":
      return [undefined, `Ticket ${event.ticket} was marked ${event.to}`];
    case "based":
      return [undefined, "Noted how the living requirements read"];
    case "filed":
      return [undefined, "Filed in the living specs"];
    default:
      return [undefined, (event as LogEvent).type];
  }
}

/** With an entry, each event links to its task. */
export function eventList(events: LogEvent[], entry?: Entry): Markup {
  const items = events.map((event) => {
    const [state, words] = told(event);
    const task = entry && "task" in event && taskLink(entry, event.task);
    return html`<li class="event">${icon(state)}<span>${task} ${words}</span>${time(event.at)}</li>`;
  });
  return html`<ol class="rows">
    ${items}
  </ol>`;
}

export function timelineSection(entry: Entry): Section | undefined {
  const { length } = entry.events;
  if (length === 0) return undefined;
  const latest = entry.events.slice(-MOST_EVENTS).reverse();
  return {
    name: "Timeline",
    aside: length > MOST_EVENTS ? `The latest ${MOST_EVENTS} of ${length} events in ${entry.log.file}` : "Latest first",
    body: html`<div class="panel">${folded(latest, 8, (events) => eventList(events, entry))}</div>`,
  };
}
