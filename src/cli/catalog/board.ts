import type { Verb } from "../verb.ts";

export const BOARD_VERBS: Verb[] = [];
