import { existsSync } from "node:fs";
import { join } from "node:path";
import { userConfigFile } from "../disk/homes.ts";
import { readText } from "../disk/text.ts";
import { parseConfig } from "./config-parse.ts";
import type { ConfigFile, Gate, Server } from "./config-schema.ts";
import type { Project } from "./locate.ts";
import { CONFIG_FILE } from "./raw-settings.ts";

export const DEFAULTS = {
  gates: [] as Gate[],
  servers: {} as Record<string, Server>,
  timeout: 1800,
  commit: true,
  parallel: 4,
  push: { gate: true, ignore: [] as string[] },
  scope: { strict: false },
  loop: { enabled: true, idleRounds: 3, taskRounds: 20, taskMinutes: 60 },
  guard: { enabled: true },
  terse: { style: "lite" as NonNullable<NonNullable<ConfigFile["terse"]>["style"]> },
} satisfies ConfigFile;

/** The settings in force: the project's over the user's over the defaults. */
export type Config = ConfigFile & typeof DEFAULTS;

export const isSection = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function mergeConfig(...layers: ConfigFile[]): Config {
  const merged: Record<string, unknown> = { ...DEFAULTS };
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const below = merged[key];
    merged[key] = isSection(below) && isSection(value) ? { ...below, ...value } : value;
  }
  return merged as Config;
}

function readLayer(path: string, shown: string): ConfigFile {
  return existsSync(path) ? parseConfig(readText(path, shown).text, shown) : {};
}

export const userLayer = (): ConfigFile => readLayer(userConfigFile(), userConfigFile());
export const projectLayer = (project: Project): ConfigFile => readLayer(join(project.root, CONFIG_FILE), CONFIG_FILE);

export const readConfig = (project: Project): Config => mergeConfig(userLayer(), projectLayer(project));
