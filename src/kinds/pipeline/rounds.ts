import { openTasks, reload, type Change } from "../../actions/change.ts";
import { finishTask } from "../../actions/finish.ts";
import { checkTask, requireBuildable } from "../../actions/tasks.ts";
import { showReceipts } from "../../cli/context.ts";
import { EXIT, needsPerson, refusal } from "../../errors.ts";
import { record } from "../../evidence/log.ts";
import { failureAmong, runCommand } from "../../evidence/runner.ts";
import { takeSnapshot } from "../../evidence/snapshot.ts";
import { askAgent, type Answer } from "../../run/agent.ts";
import { tokensSpent } from "../../usage/spent.ts";
import type { EventBody, Receipt } from "../../workflow/events.ts";
import type { LiveTask } from "../../workflow/fold.ts";
import { findById } from "../../workflow/ids.ts";
import { MANUAL } from "../../workflow/model.ts";
import { engineFor } from "../../workflow/models.ts";
import { codeSpan, counted, lines, oneLine, shellWord, someOf } from "../../workflow/texts/words.ts";
import { filesNamed } from "../files.ts";
import { eventsOfTask } from "../history.ts";
import { timeLimitOf } from "../labels.ts";
import { failureOf, type Runner, type Stop } from "../own-run.ts";
import { disownLeftovers, strayWork } from "../ownership.ts";
import { fingerprintNow } from "../running.ts";
import { conditionOf, inputsOf, roundsOf } from "./stages.ts";
import { agentPrompt, proposalsIn } from "./texts.ts";
import { contentOf, roundBetween, trendOf, type Round, type Trend } from "./trend.ts";

type Tell = (line: string) => void;

/** A person's `retry` gives a stage a clean slate. */
export const roundsSoFar = (change: Change, stage: LiveTask): Round[] =>
  eventsOfTask(change, stage, ["round"], ["reverted", "retried"]);

/** Skips a stage whose condition is false, and says so. A condition that cannot run is not false. */
export async function skipIfNotDue(change: Change, stage: LiveTask): Promise<string | undefined> {
  const command = conditionOf(stage);
  if (!command || stage.state !== "todo") return undefined;
  requireBuildable(change, stage);
  const receipt = await runCommand(change, { command }, fingerprintNow(change));
  if (receipt.exit === 0) return undefined;
  if (receipt.exit > 1) {
    const message = lines(`The condition of ${stage.id} could not be told.`, showReceipts(change, [receipt]));
    throw refusal("bad-condition", message, "Make it exit 0 for yes and 1 for no.");
  }
  const reason = `its condition ${codeSpan(command)} is false`;
  record(change, { type: "skipped", task: stage.id, reason });
  return `${stage.id} is skipped: ${reason}.`;
}

function requireInputs({ project }: Change, stage: LiveTask): void {
  const missing = inputsOf(stage).filter((input) => filesNamed(project.root, [input]).length === 0);
  if (missing.length > 0)
    throw refusal(
      "no-input",
      `${stage.id} reads ${someOf(missing)}, which is not there.`,
      "Supply it, or mend Inputs.",
    );
}

/** Finishes the stage if it can be, and otherwise gives what is in the way. Only a red gate counts an attempt. */
async function tryToLeave(change: Change, stage: LiveTask): Promise<Receipt | undefined> {
  const snapshot = takeSnapshot(change.project);
  return (
    strayWork(change, stage) ??
    failureAmong(await checkTask(change, stage, snapshot)) ??
    failureAmong((await finishTask(change, stage, snapshot)).receipts)
  );
}

async function playRound(change: Change, stage: LiveTask, failure: Receipt | undefined, left: number): Promise<Answer> {
  const { project, plan, config, progress } = change;
  requireBuildable(change, stage);
  if (config.budget && tokensSpent(project, plan.name) >= config.budget)
    throw needsPerson("budget", `${plan.name} has used its ${config.budget} tokens.`, 'Raise "budget" to go on.');
  const before = contentOf(project.root, stage.files);
  const answer = await askAgent(change, {
    prompt: agentPrompt(change, stage, failure),
    cwd: project.root,
    engine: engineFor(config, "build", stage),
    timeoutSeconds: left,
    plan: plan.name,
    task: stage.id,
    alters: stage.alters,
  });
  if (answer.hostFailed) throw needsPerson("host-failed", answer.text, "Mend that, then `pawl run` again.");
  const notes = proposalsIn(stage, answer.text).filter((note) => !progress.deferred.includes(note));
  const round = roundBetween(before, contentOf(project.root, stage.files));
  record(
    change,
    { type: "round", task: stage.id, ...round },
    ...notes.map((note): EventBody => ({ type: "deferred", note })),
  );
  return answer;
}

const DEAD_ENDS: Partial<Record<Trend, string>> = {
  stalled: "its last round changed nothing",
  circling: "it is going in circles: its last round brought its files back to an earlier state",
};

function giveUp(change: Change, stage: LiveTask, failure: Receipt, reason: string): Stop {
  record(change, { type: "blocked", task: stage.id, reason });
  const advice = `${stage.id} is blocked: ${reason}. Mend the cause, then \`pawl retry ${shellWord(stage.id)}\`.`;
  return failureOf(change, stage.id, failure, advice);
}

function atItsLimit(change: Change, stage: LiveTask, failure: Receipt, limit: string): Stop {
  const rounds = roundsSoFar(change, stage);
  const sizes = `Lines changed by round: ${rounds.map((round) => round.lines).join(", ")}.`;
  const advice =
    trendOf(rounds) === "converging"
      ? "It is converging, so `pawl run` again."
      : "It is not settling, so look at its prompt first.";
  return { ...failureOf(change, stage.id, failure, `${stage.id} reached ${limit}. ${sizes} ${advice}`), code: "limit" };
}

/** Repeats a stage, with a fresh agent each time, until it passes, gets nowhere or reaches a limit. */
async function repeat(
  first: Change,
  { id }: LiveTask,
  firstFailure: Receipt | undefined,
  tell: Tell,
): Promise<Stop | undefined> {
  const began = Date.now();
  const current = (): [Change, LiveTask] => {
    const change = reload(first);
    return [change, findById(change.progress.tasks, id)];
  };
  for (let [played, failure] = [1, firstFailure]; ; played++) {
    const limit = (timeLimitOf(current()[1]) ?? 0) * 1000;
    const answer = await playRound(...current(), failure, (began + limit - Date.now()) / 1000);
    const [change, stage] = current();
    const rounds = roundsSoFar(change, stage);
    const trend = trendOf(rounds);
    tell(
      `▸ ${id} round ${rounds.length} changed ${counted(rounds.at(-1)?.lines ?? 0, "line")}${trend ? ` (${trend})` : ""}`,
    );
    const asks = answer.needsPerson && {
      exit: EXIT.needsPerson,
      code: "agent-asks",
      task: id,
      text: `? ${id} ${answer.needsPerson}`,
    };
    if (asks && (!answer.onlyRefused || !firstFailure)) return asks;
    failure = await tryToLeave(change, stage);
    if (!failure) return undefined;
    if (asks) return asks;
    if (Date.now() >= began + limit) return atItsLimit(change, stage, failure, "its time limit");
    const deadEnd = trend && DEAD_ENDS[trend];
    if (deadEnd) return giveUp(change, stage, failure, deadEnd);
    if (played >= roundsOf(stage))
      return atItsLimit(change, stage, failure, `its limit of ${counted(played, "round")}`);
  }
}

export const advance: Runner["advance"] = async (change, tell) => {
  const [stage] = openTasks(change);
  if (!stage) return "finished";
  const skipped = await skipIfNotDue(change, stage);
  if (skipped) return void tell(skipped);
  requireBuildable(change, stage);
  requireInputs(change, stage);
  if (stage.state === "todo") {
    if (!stage.before) disownLeftovers(change, stage);
    record(change, { type: "started", task: stage.id, before: {} });
  }
  const onlyByHand = stage.checks.every((check) => check === MANUAL);
  const failure = onlyByHand ? undefined : await tryToLeave(change, stage);
  const stop = onlyByHand || failure ? await repeat(change, stage, failure, tell) : undefined;
  if (!stop) tell(`✓ ${stage.id} ${oneLine(stage.title, 80)}`);
  return stop;
};
