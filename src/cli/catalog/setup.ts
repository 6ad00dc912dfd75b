import type { Verb } from "../verb.ts";

export const SETUP_VERBS: Verb[] = [];
