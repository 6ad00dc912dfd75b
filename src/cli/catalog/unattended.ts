import type { Verb } from "../verb.ts";

export const UNATTENDED_VERBS: Verb[] = [
  {
    name: "review",
    about: "send the review that is due to the second reviewers",
    flags: [{ name: "accept", about: "record that you have reviewed the work yourself" }],
    authority: (words) => (words.includes("--accept") ? "person" : "runs"),
  },
];
