import type { EventOf, Finding } from "./events.ts";
import type { LiveTask } from "./fold.ts";
import { MANUAL } from "./model.ts";
import { oneLine } from "./texts/words.ts";

export const MAX_FIX_ROUNDS = 2;

/** A fix goes before all other work. */
const FIRST_STAGE = -1;

/** The reviewed tasks that a finding is about, or all of them if that cannot be told. */
function concerned(reviewed: LiveTask[], { file, criterion = "" }: Finding): LiveTask[] {
  const found = reviewed.filter(({ proof, covers }) => proof?.files.includes(file) || covers.includes(criterion));
  return found.length > 0 ? found : reviewed;
}

/**
 * The tasks that a review's blocking findings become. They stand in the log alone, and take their checks from the
 * reviewed tasks, so they run nothing that is not approved.
 */
export function fixTasksOf(review: EventOf<"reviewed">, byId: Map<string, LiveTask>, file: string): LiveTask[] {
  const reviewed = review.tasks.flatMap((id) => byId.get(id) ?? []);
  const round = 1 + Math.max(0, ...reviewed.map(({ fix }) => fix?.round ?? 0));
  return review.findings.flatMap((finding): LiveTask[] => {
    if (finding.fix === undefined || byId.has(finding.fix)) return [];
    const about = concerned(reviewed, finding);
    const commands = [...new Set(about.flatMap(({ checks }) => checks))].filter((check) => check !== MANUAL);
    const place = `${finding.file}${finding.line ? `:${finding.line}` : ""}`;
    const exhausted = round > MAX_FIX_ROUNDS;
    return [
      {
        ...{
          id: finding.fix,
          file,
          line: about[0]?.line ?? 1,
          ticked: false,
          needs: [],
          stage: FIRST_STAGE,
          files: [],
          alters: [],
        },
        title: `Fix: ${oneLine(finding.problem, 70)}`,
        body: `A reviewer found this (${finding.severity}) at ${place}:\n${finding.problem}\nAdd a test that shows it, then mend it.`,
        covers: finding.criterion ? [finding.criterion] : [],
        checks: commands.length > 0 ? commands : [MANUAL],
        server: about.find(({ server }) => server)?.server,
        state: exhausted ? "blocked" : "todo",
        reason: exhausted
          ? `After ${MAX_FIX_ROUNDS} rounds of fixes the review still finds, at ${place}: ${finding.problem}`
          : undefined,
        accepted: false,
        attempts: 0,
        failures: [],
        fix: { round },
      },
    ];
  });
}
