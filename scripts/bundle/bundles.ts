import { isBuiltin } from "node:module";
import type { BuildOptions } from "esbuild";
import { NOTICE, type Output, compile, inMemory } from "./compile.ts";
import { type Layout, hookNames, planLayout } from "./layout.ts";
import { leaveOutOthers, link, namesUsed } from "./links.ts";
import { bundleLibraries } from "./vendor.ts";

const LAUNCH = "dist/launch.cjs";

function sourceOf(bundle: string, layout: Layout): BuildOptions {
  // The launcher loads the others, so it holds all that it needs, in syntax that an old Node can parse.
  if (bundle === LAUNCH) return { entryPoints: ["src/launch/start.ts"], target: "node10" };
  const plugins = [leaveOutOthers(bundle, layout)];
  const entry = [...layout.entries].find(([, file]) => file === bundle)?.[0];
  if (entry) return { entryPoints: [`./${entry}`], plugins };
  const modules = [...layout.exposed].filter((module) => layout.homes.get(module) === bundle);
  return { ...inMemory(modules.map((module) => `export * as "${module}" from "./${module}";`)), plugins };
}

function starters(): [string, string][] {
  const hooks = hookNames().map((name): [string, string] => [
    `hooks/${name}.cjs`,
    `${NOTICE}\nrequire("../${LAUNCH}").startHook("${name}");\n`,
  ]);
  return [["dist/pawl.cjs", `#!/usr/bin/env node\n${NOTICE}\nrequire("./launch.cjs").startCli();\n`], ...hooks];
}

/** All compiled code: the starters, Pawl's own bundles and the libraries. */
export async function buildBundles(): Promise<Output> {
  const layout = await planLayout();
  const output: Output = new Map(starters());
  const used = new Map<string, Set<string>>();
  const bundling = [...new Set([LAUNCH, ...layout.homes.values()])].map(async (bundle) => {
    const { code, metafile } = await compile({ ...sourceOf(bundle, layout), packages: "external" });
    const stray = Object.keys(metafile.inputs).find((file) => /\.ts$/.test(file) && layout.homes.get(file) !== bundle);
    if (stray && bundle !== LAUNCH) throw new Error(`${bundle} took in ${stray}, which belongs in another bundle.`);
    const externals = new Set(
      Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path)),
    );
    for (const library of [...externals].filter((name) => !isBuiltin(name) && !layout.homes.has(name))) {
      used.set(library, new Set([...(used.get(library) ?? []), ...namesUsed(code, library)]));
    }
    output.set(bundle, `${NOTICE}\n${link(code, bundle, layout, externals)}`);
  });
  await Promise.all(bundling);
  return new Map([...output, ...(await bundleLibraries(used))]);
}
