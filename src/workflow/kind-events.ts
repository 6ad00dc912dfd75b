/** What runbooks, chains, improvements and pipelines add to the log. */
export type KindEvent = {
  type: "measured";
  version: number;
  scores: Record<string, number>;
  target?: Record<string, number>;
  byModel?: true;
};
