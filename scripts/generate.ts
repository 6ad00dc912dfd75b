/** Writes all generated files. With `--bundles`, only the compiled code. */
import { parseArgs } from "node:util";
import { messageOf } from "../src/errors.ts";
import { pluginRoot } from "../src/launch/install.ts";
import { buildBundles } from "./bundle/bundles.ts";
import { refresh, staleFiles } from "./sync.ts";

try {
  parseArgs({ options: { bundles: { type: "boolean" } } });
  const output = await buildBundles();
  const stale = staleFiles(pluginRoot(), output, (file) => /\.cjs$/.test(file));
  for (const file of stale) refresh(pluginRoot(), file, output);
  console.log(stale.length > 0 ? `Updated ${stale.join(", ")}` : "Nothing was stale.");
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
