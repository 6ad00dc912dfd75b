import { dirname, join } from "node:path";
import { compile } from "./code-cache.ts";

const loaded = new Map<string, { exports: unknown }>();

/** Like `require` for a bundle, but through the code cache. Bundles require only each other and Node's own modules. */
export function loadBundle(dist: string, file: string): unknown {
  const known = loaded.get(file);
  if (known) return known.exports;
  const module = { exports: {} };
  const folder = dirname(file);
  const requireFrom = (name: string): unknown =>
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- this file runs only as CommonJS
    name.startsWith(".") ? loadBundle(dist, join(folder, name)) : require(name);
  const run = compile(file, file.slice(dist.length + 1).replace(/\W/g, "-")).runInThisContext();
  loaded.set(file, module);
  run(module, module.exports, requireFrom, folder);
  return module.exports;
}
