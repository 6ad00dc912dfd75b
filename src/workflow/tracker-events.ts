/** What tickets and issue batches add to the log. */
export type TrackerEvent = { type: "moved"; ticket: string; to: "started" | "finished" };
