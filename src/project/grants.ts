import { unlinkSync } from "node:fs";
import { join } from "node:path";
import { ifPresent, namesIn, readState, writeState } from "../disk/files.ts";
import { dataFolder, fileNameFor } from "../disk/homes.ts";

/* What a person has granted to one session. It is kept outside the project, which may have no `.pawl/` yet. */

const grantsOf = (session: string, ...parts: string[]): string =>
  join(dataFolder(), "grants", fileNameFor(session), ...parts);

/** A typed `--auto`. It belongs to the first change that uses it. */
export interface AutoGrant {
  change?: string;
}

export const autoGrant = (session: string | undefined): AutoGrant | undefined =>
  session ? readState(grantsOf(session, "auto.json")) : undefined;

/** Names a change in a grant. */
export const changeKey = (root: string, plan: string): string => `${root}\0${plan}`;

export function autoCovers(session: string | undefined, key: string): boolean {
  const grant = autoGrant(session);
  return grant !== undefined && (grant.change ?? key) === key;
}

export const grantAuto = (session: string, grant: AutoGrant): void => writeState(grantsOf(session, "auto.json"), grant);

/** One that no change has used was meant for a request that needed no plan, and must not pass to the next. */
export function dropUnusedAuto(session: string): void {
  if (!autoGrant(session)?.change) ifPresent(() => unlinkSync(grantsOf(session, "auto.json")));
}

/**
 * Says that the hook has put a command to the person. If the host then runs it, the person said yes.
 * The agent's next tool call voids it, so a call hidden in a script finds none.
 */
export interface Ticket {
  verbs: string[];
  /** Names what an approval showed, so that nothing else can be approved with it. */
  shown?: string;
}

const ticketFile = (session: string, agent = "main"): string => grantsOf(session, "tickets", fileNameFor(agent));

export const leaveTicket = (session: string, agent: string | undefined, ticket: Ticket): void =>
  writeState(ticketFile(session, agent), ticket);

export const voidTicket = (session: string, agent: string | undefined): void =>
  ifPresent(() => unlinkSync(ticketFile(session, agent)));

/** A subagent that was told no, and then ended, makes no further call that would void its ticket. */
export function voidAllTickets(session: string): void {
  const folder = grantsOf(session, "tickets");
  for (const name of namesIn(folder)) ifPresent(() => unlinkSync(join(folder, name)));
}

export function ticketFor(session: string | undefined, verb: string): Ticket | undefined {
  if (!session) return undefined;
  const tickets = namesIn(grantsOf(session, "tickets")).map((name) =>
    readState<Ticket>(grantsOf(session, "tickets", name)),
  );
  return tickets.find((ticket) => ticket?.verbs.includes(verb));
}

/** Whether the caller is an agent whose commands pass through Pawl's hook. Session start sets the second variable. */
export const isWatchedAgent = (): boolean => Boolean(process.env.CLAUDE_CODE_SESSION_ID && process.env.PAWL_HOOKED);
