import type { Command } from "../schema.ts";

export const SPEC_COMMANDS: Command[] = [];
