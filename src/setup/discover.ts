import { join } from "node:path";
import { readIfPresent } from "../disk/files.ts";
import type { Gate } from "../project/config-schema.ts";

export interface Discovery {
  gates: Gate[];
  leftOut: { command: string; why: string }[];
  notFound: string[];
}

export function discoverGates(root: string): Discovery {
  const scripts = { ...JSON.parse(readIfPresent(join(root, "package.json")) ?? "{}").scripts };
  const names = ["lint", "typecheck", "test"];
  return {
    gates: names
      .filter((name) => scripts[name])
      .map((name) => ({ name, run: name === "test" ? "npm test" : `npm run ${name}` })),
    leftOut: [],
    notFound: ["lint", "test"].filter((name) => !scripts[name]),
  };
}
