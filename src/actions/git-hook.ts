import { existsSync, lstatSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ifPresent, readIfPresent, writeOwnFile, writeUserFile } from "../disk/files.ts";
import type { Repository } from "../git/locate.ts";
import { git } from "../git/run.ts";
import { ensureLauncher } from "../project/launcher.ts";
import { shellWord } from "../workflow/texts/words.ts";

/**
 * Goes at the top of the hook. It names no path of this machine, so in a committed hook it does nothing for teammates.
 * git's list of refs is handed on to the rest of the hook.
 */
const BLOCK = `# pawl: begin
pawl_gate="$(git rev-parse --git-common-dir)/pawl/pre-push"
if [ -x "$pawl_gate" ]; then
  pawl_refs=$(cat)
  printf '%s\\n' "$pawl_refs" | "$pawl_gate" || exit 1
  [ -z "$pawl_refs" ] || exec <<PAWL_REFS
$pawl_refs
PAWL_REFS
fi
# pawl: end
`;

const OUR_BLOCK = /# pawl: begin\r?\n[^]*?# pawl: end\r?\n/;
const SHEBANG = "#!/bin/sh\n";
const SET_ASIDE = ".before-pawl";
const CHAIN = `[ ! -x "$0${SET_ASIDE}" ] || exec "$0${SET_ASIDE}" "$@"\n`;

const gateScript = (): string => `${SHEBANG}launcher=${shellWord(ensureLauncher())}
if [ -x "$launcher" ]; then exec "$launcher" git-hook pre-push; fi
echo "Pawl is no longer installed, so this push was not gated. Delete $0 to end this notice." >&2
`;

const gateFile = ({ commonFolder }: Repository): string => join(commonFolder, "pawl", "pre-push");

/** Husky rewrites its `_` folder at each install, and runs the file above it. */
function hookFile({ top }: Repository): string {
  const folder = resolve(top, git(top, ["rev-parse", "--git-path", "hooks"]).trim());
  return join(basename(folder) === "_" && existsSync(join(folder, "h")) ? dirname(folder) : folder, "pre-push");
}

/** A hook that is a link, is switched off or is no shell script is not edited. It is set aside and called afterwards. */
function isEditable(file: string, text: string): boolean {
  const runs =
    basename(dirname(file)) === ".husky" || process.platform === "win32" || (statSync(file).mode & 0o100) !== 0;
  return (
    runs &&
    !lstatSync(file).isSymbolicLink() &&
    /^(?!#!)|^#!.*\b(ba|da|z|k)?sh\b.*\n/.test(text) &&
    !/[\0\ufffd]/.test(text)
  );
}

export function installGitHook(repository: Repository): string {
  const file = hookFile(repository);
  const text = readIfPresent(file);
  writeOwnFile(gateFile(repository), gateScript(), 0o755);
  if (text === undefined) writeOwnFile(file, SHEBANG + BLOCK, 0o755);
  else if (OUR_BLOCK.test(text))
    writeUserFile(
      file,
      text.replace(OUR_BLOCK, () => BLOCK),
    );
  else if (isEditable(file, text))
    writeUserFile(
      file,
      text.replace(/^(#!.*\n)?/, (shebang) => shebang + BLOCK),
    );
  else {
    renameSync(file, file + SET_ASIDE);
    writeOwnFile(file, SHEBANG + BLOCK + CHAIN, 0o755);
  }
  return file;
}

/** Puts the hook back as it was. Says whether there was anything to remove. */
export function removeGitHook(repository: Repository): boolean {
  const file = hookFile(repository);
  const text = readIfPresent(file) ?? "";
  rmSync(gateFile(repository), { force: true });
  if (!OUR_BLOCK.test(text)) return false;
  const rest = text.replace(OUR_BLOCK, "");
  if (rest !== SHEBANG && rest !== SHEBANG + CHAIN) writeUserFile(file, rest);
  else {
    rmSync(file);
    ifPresent(() => renameSync(file + SET_ASIDE, file));
  }
  return true;
}
