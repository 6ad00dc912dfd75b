import type { Verb } from "../verb.ts";

export const TRACKER_VERBS: Verb[] = [];
