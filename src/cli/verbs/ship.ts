import { ship, shipSpecsOnly } from "../../actions/ship.ts";
import { EXIT } from "../../errors.ts";
import { lines, oneLine, someOf } from "../../workflow/texts/words.ts";
import { asRunner, asWriter, changeFor, showReceipts } from "../context.ts";
import type { Run } from "../verb.ts";
import { showVerification } from "./verify.ts";

export const run: Run = async (call) => {
  const change = changeFor(call);
  const { name } = change.plan;
  const result = call.has("specs-only")
    ? await asWriter(change, shipSpecsOnly)
    : await asRunner(change, "ship", (fresh, snapshot) => ship(fresh, snapshot, call.value("message")));
  const { shipped, verification, gates, specs, archive, commit, warnings, deferred } = result;
  return {
    exit: shipped ? EXIT.yes : EXIT.no,
    data: { plan: name, ...result },
    text: lines(
      verification && showVerification(change, verification),
      showReceipts(change, gates),
      ...warnings.map((warning) => `Warning: ${warning}`),
      ...deferred.map((note) => `Deferred: ${oneLine(note, 400)}`),
      specs.length > 0 && `Specs updated: ${someOf(specs)}`,
      archive && `Archived in ${archive}`,
      shipped
        ? `Shipped ${name}${commit ? `, commit ${commit.slice(0, 7)}` : ""}. Nothing was pushed.`
        : `${name} was not shipped, and nothing was changed. Add a task that mends the failure, then run \`pawl next\`.`,
    ),
  };
};
