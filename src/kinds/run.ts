import type { Change } from "../actions/change.ts";
import type { Call, Outcome } from "../cli/verb.ts";

/** Kinds stand around `run` as they do around every verb, in `aroundVerb`. */
export const runOfKind = (change: Change, call: Call): Promise<Outcome | undefined> =>
  Promise.resolve(void [change, call]);
