import type { Change } from "../actions/change.ts";
import type { Outcome } from "../cli/verb.ts";

export const withTrackers = (_verb: string, _change: Change, usual: () => Promise<Outcome>): Promise<Outcome> =>
  usual();
