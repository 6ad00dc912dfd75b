import type { Verb } from "../verb.ts";

export const SPEC_VERBS: Verb[] = [
  {
    name: "verify",
    about: "run every check of a change afresh",
    flags: [
      { name: "specs", about: "run the checks of the living specs instead" },
      { name: "bite", about: "undo each task's source changes in a scratch copy, and expect its checks to fail" },
    ],
    authority: "runs",
  },
  {
    name: "ship",
    about: "verify, run all gates, merge the spec, archive and commit",
    flags: [
      { name: "specs-only", about: "only merge and archive, for work finished elsewhere" },
      { name: "message", value: "text", about: "the commit message, in place of Pawl's" },
    ],
    authority: (words) => (words.includes("--specs-only") ? "person" : "runs"),
  },
];
