/** What the starters call. It is compiled for old versions of Node, so that it can tell their users what is wrong. */
import { EXIT, messageOf } from "../errors.ts";
import { answerInsteadOfHook } from "./fallback.ts";
import { loadEntry } from "./load.ts";

const OLDEST_NODE = 20;

type Main = (argv: string[]) => unknown;

/** Gives the bundle's `main`, or the reason why it cannot run. */
function mainOf(bundle: string): Main | string {
  if (parseInt(process.versions.node) < OLDEST_NODE) {
    return `Pawl needs Node ${OLDEST_NODE} or later, and this is Node ${process.versions.node}. Put a newer one on PATH.`;
  }
  try {
    return (loadEntry(import.meta.dirname, bundle) as { main: Main }).main;
  } catch (error) {
    return `Pawl's files could not be loaded (${messageOf(error)}). Install Pawl again.`;
  }
}

export function startCli(): void {
  const main = mainOf("engine.cjs");
  if (typeof main === "function") {
    main(process.argv.slice(2));
  } else {
    console.error(main);
    process.exitCode = EXIT.badInput;
  }
}

export function startHook(name: string): void {
  const main = mainOf(`hooks/${name}.cjs`);
  if (typeof main === "function") main([]);
  else answerInsteadOfHook(main);
}
