import type { Verb } from "../verb.ts";

export const BOARD_VERBS: Verb[] = [
  {
    name: "status",
    about: "show a plan's tasks and how they stand",
    flags: [{ name: "mermaid", about: "print the task graph for Markdown" }],
    authority: "free",
  },
];
