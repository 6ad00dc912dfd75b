import type { Command } from "../schema.ts";

export const TRACKER_COMMANDS: Command[] = [];
