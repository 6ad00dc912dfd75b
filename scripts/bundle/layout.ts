import { basename, join } from "node:path";
import { type Metafile, build } from "esbuild";
import { namesIn } from "../../src/disk/files.ts";
import { pluginRoot } from "../../src/launch/install.ts";
import { SETTINGS } from "./compile.ts";

const ENGINE = "src/engine.ts";
const HOOK_ENTRIES = "src/hooks/entries";

export interface Layout {
  /** The bundle that each entry point becomes. */
  entries: Map<string, string>;
  /** The one bundle that holds each module. */
  homes: Map<string, string>;
  /** The modules that another bundle imports. */
  exposed: Set<string>;
}

export const hookNames = (): string[] => namesIn(join(pluginRoot(), HOOK_ENTRIES)).map((file) => basename(file, ".ts"));

const importsOf = ({ inputs }: Metafile, module: string): string[] =>
  (inputs[module]?.imports ?? []).filter(({ external }) => !external).map(({ path }) => path);

function reachedFrom(entry: string, graph: Metafile, entries: Layout["entries"]): Set<string> {
  const reached = new Set([entry]);
  for (const module of reached) {
    for (const imported of importsOf(graph, module)) if (!entries.has(imported)) reached.add(imported);
  }
  return reached;
}

/** `src/guard/shell/walk.ts` goes to `guard.cjs`, and `src/errors.ts` to `base.cjs`. */
const sharedBundle = (module: string): string => `dist/shared/${/^src\/([^/]+)\//.exec(module)?.[1] ?? "base"}.cjs`;

/**
 * A module that one entry point uses goes in its bundle; one that several use goes in a shared bundle for its folder.
 * So no code is shipped twice, `instanceof` holds across bundles, and a hook loads only the folders that it calls.
 */
export async function planLayout(): Promise<Layout> {
  const entries = new Map(hookNames().map((name) => [`${HOOK_ENTRIES}/${name}.ts`, `dist/hooks/${name}.cjs`]));
  if (namesIn(join(pluginRoot(), "src")).includes("engine.ts")) entries.set(ENGINE, "dist/engine.cjs");
  const entryPoints = [...entries.keys()];
  const { metafile } = await build({ ...SETTINGS, entryPoints, outdir: "dist", packages: "external" });

  const homes = new Map<string, string>();
  for (const [entry, bundle] of entries) {
    for (const module of reachedFrom(entry, metafile, entries)) {
      if (module.endsWith(".ts")) homes.set(module, homes.has(module) ? sharedBundle(module) : bundle);
    }
  }
  const exposed = [...homes].flatMap(([module, home]) =>
    importsOf(metafile, module).filter((imported) => homes.get(imported) !== home),
  );
  return { entries, homes, exposed: new Set(exposed.sort()) };
}
