import { basename, join, posix } from "node:path";
import { type Metafile, build } from "esbuild";
import picomatch from "picomatch";
import { namesIn } from "../../src/disk/files.ts";
import { pluginRoot } from "../../src/launch/install.ts";
import { SETTINGS } from "./compile.ts";

const ENGINE = "src/engine.ts";
const HOOK_ENTRIES = "src/hooks/entries";

const COMMON = "dist/shared/common.cjs";

/** Large, and needed by only some calls of a hook. The rest of what is shared is one file, since each costs time to load. */
const SHARED_APART = Object.entries({
  guard: ["src/guard/**", "src/git/guard-facts.ts"],
  verbs: ["src/cli/**"],
  terse: ["src/terse/{clause,doubts,own-words,phrases}.ts"],
});

export interface Layout {
  /** The bundle that each entry point becomes. */
  entries: Map<string, string>;
  /** The bundle from which others import each module. */
  homes: Map<string, string>;
  /** The modules that another bundle imports. */
  exposed: Set<string>;
}

export const hookNames = (): string[] => namesIn(join(pluginRoot(), HOOK_ENTRIES)).map((file) => basename(file, ".ts"));

/** For an import of a computed name, esbuild reports only the glob of the files that it may mean. */
function importsOf({ inputs }: Metafile, module: string): string[] {
  return (inputs[module]?.imports ?? []).flatMap(({ path, external }) => {
    if (!path.includes("*")) return external ? [] : [path];
    const matches = picomatch(posix.join(posix.dirname(module), path));
    return Object.keys(inputs).filter((input) => matches(input));
  });
}

function reachedFrom(entry: string, graph: Metafile, entries: Layout["entries"]): Set<string> {
  const reached = new Set([entry]);
  for (const module of reached) {
    for (const imported of importsOf(graph, module)) if (!entries.has(imported)) reached.add(imported);
  }
  return reached;
}

/** `src/guard/shell/walk.ts` gives `guard`, and `src/errors.ts` gives `base`. */
const folderOf = (module: string): string => /^src\/([^/]+)\//.exec(module)?.[1] ?? "base";

function homeOf(module: string, entry: string, bundle: string, isShared: boolean): string {
  if (!isShared) return entry === ENGINE && module !== ENGINE ? `dist/engine/${folderOf(module)}.cjs` : bundle;
  const apart = SHARED_APART.find(([, globs]) => picomatch.isMatch(module, globs));
  return apart ? `dist/shared/${apart[0]}.cjs` : COMMON;
}

/** A hook has its own copy of the common code that it uses, so that its usual path loads one small file. */
export function holds(bundle: string, module: string, homes: Layout["homes"]): boolean {
  const home = homes.get(module) ?? bundle;
  return home === bundle || (home === COMMON && bundle.startsWith("dist/hooks/"));
}

/**
 * Each module has one home, so `instanceof` holds throughout the engine. The engine is cut by folder, so that a call
 * loads only the folders that it uses.
 */
export async function planLayout(): Promise<Layout> {
  const hooks = hookNames().map((name) => [`${HOOK_ENTRIES}/${name}.ts`, `dist/hooks/${name}.cjs`] as const);
  const entries = new Map<string, string>([[ENGINE, "dist/engine.cjs"], ...hooks]);
  const entryPoints = [...entries.keys()];
  const { metafile } = await build({ ...SETTINGS, entryPoints, outdir: "dist", packages: "external" });

  const homes = new Map<string, string>();
  for (const [entry, bundle] of entries) {
    for (const module of reachedFrom(entry, metafile, entries)) {
      if (module.endsWith(".ts")) homes.set(module, homeOf(module, entry, bundle, homes.has(module)));
    }
  }
  const exposed = [...homes].flatMap(([module, home]) =>
    importsOf(metafile, module).filter((imported) => !holds(home, imported, homes)),
  );
  return { entries, homes, exposed: new Set(exposed.sort()) };
}
