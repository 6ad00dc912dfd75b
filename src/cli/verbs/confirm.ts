import type { Change } from "../../actions/change.ts";
import { refusal } from "../../errors.ts";
import { record } from "../../evidence/log.ts";
import { awaitingConfirmation, criteriaOf, isManual } from "../../workflow/coverage.ts";
import type { EventBody } from "../../workflow/events.ts";
import { findById } from "../../workflow/ids.ts";
import type { Provable } from "../../workflow/model.ts";
import { someOf } from "../../workflow/texts/words.ts";
import { changeFor } from "../context.ts";
import type { Call, Run } from "../verb.ts";

export function toConfirm(call: Call, { plan, progress }: Change): Provable[] {
  const waiting = awaitingConfirmation(plan, progress);
  if (call.args.length === 0) return waiting;
  return call.args.map((typed) => {
    const item = findById<Provable>([...progress.tasks, ...criteriaOf(plan)], typed, "task or criterion");
    if (waiting.includes(item) || progress.confirmed.has(item.id)) return item;
    const why = isManual(item) ? "has not been built yet" : "has no manual check";
    throw refusal(
      "nothing-to-confirm",
      `${item.id} ${why}.`,
      "Only `pawl done` finishes a task, and then a manual check waits for you.",
    );
  });
}

export const run: Run = (call) => {
  const change = changeFor(call);
  const confirmed = toConfirm(call, change).map(({ id }) => id);
  record(change, ...confirmed.map((target): EventBody => ({ type: "confirmed", target })));
  return {
    data: { confirmed },
    text: confirmed.length > 0 ? `Confirmed ${someOf(confirmed, 40)}.` : "No manual check is waiting.",
  };
};
