import { existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { changeSetting, settingsOf, type Setting } from "../../actions/settings.ts";
import { badInput, refusal } from "../../errors.ts";
import { ensureLauncher } from "../../project/launcher.ts";
import { findProject } from "../../project/locate.ts";
import { lines, table } from "../../workflow/texts/words.ts";
import type { Outcome, Run } from "../verb.ts";

function link(folder: string): Outcome {
  const [launcher, path] = [ensureLauncher(), join(folder, "pawl")];
  if (existsSync(path) && realpathSync(path) !== realpathSync(launcher)) {
    throw refusal("link-exists", `${path} exists already.`, "Remove it, or name another folder.");
  }
  mkdirSync(folder, { recursive: true });
  if (!existsSync(path)) symlinkSync(launcher, path);
  return { data: { link: path, launcher }, text: `Linked ${path}. It follows plugin updates; delete it to undo.` };
}

export const run: Run = (call) => {
  const folder = call.value("link");
  if (folder !== undefined) return link(resolve(call.cwd, folder));
  const project = findProject(call.cwd);
  const [key, value] = call.args;
  const changing = key !== undefined && (value !== undefined || call.has("unset"));
  const named = (): Setting[] =>
    settingsOf(project).filter((setting) => !key || `${setting.key}.`.startsWith(`${key}.`));
  const isInsideOne = (): boolean => settingsOf(project).some((setting) => key?.startsWith(`${setting.key}.`));
  if (named().length === 0 && !(changing && isInsideOne()))
    throw badInput("unknown-setting", `"${key}" is not a setting.`, "`pawl config` lists them.");
  const needsApproval =
    changing && changeSetting(project, key, call.has("unset") ? undefined : value, call.has("user"));
  const settings = named();
  const rows = settings.map((setting) => [setting.key, setting.source, JSON.stringify(setting.value) ?? "not set"]);
  return {
    data: { settings },
    text: lines(
      table(rows),
      key && settings.length === 1 && settings[0]?.about,
      needsApproval && "It takes effect after `pawl approve`.",
    ),
  };
};
