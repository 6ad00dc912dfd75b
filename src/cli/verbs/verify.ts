import type { Change } from "../../actions/change.ts";
import { verify, type Verification } from "../../actions/verify.ts";
import { EXIT } from "../../errors.ts";
import { lines, someOf } from "../../workflow/texts/words.ts";
import { asRunner, changeFor, showReceipts } from "../context.ts";
import type { Run } from "../verb.ts";

export function showVerification(
  change: Change,
  { receipts, failed, open, unconfirmed, skipped, accepted }: Verification,
): string {
  const listed = (label: string, ids: string[]): string | false => ids.length > 0 && `${label}: ${someOf(ids, 40)}`;
  return lines(
    showReceipts(change, receipts),
    listed("Failed", failed),
    listed("Open", open),
    listed("Waiting for a person's `pawl confirm`", unconfirmed),
    listed("Skipped", skipped),
    listed("Accepted with no proof", accepted),
  );
}

export const run: Run = async (call) => {
  const change = changeFor(call);
  const result = await asRunner(change, "verify", verify);
  return {
    exit: result.passed ? EXIT.yes : EXIT.no,
    data: result,
    text: lines(showVerification(change, result), `${change.plan.name} is ${result.passed ? "" : "not "}verified.`),
  };
};
