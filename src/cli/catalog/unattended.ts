import type { Verb } from "../verb.ts";

export const UNATTENDED_VERBS: Verb[] = [];
