import { EXIT } from "../../errors.ts";
import { diagnose } from "../../actions/change.ts";
import { errorsAmong, showDiagnostic } from "../../workflow/lint/lint.ts";
import { counted, lines } from "../../workflow/texts/words.ts";
import { changeFor } from "../context.ts";
import type { Run } from "../verb.ts";

export const run: Run = (call) => {
  const change = changeFor(call);
  const diagnostics = diagnose(change);
  const errors = errorsAmong(diagnostics).length;
  const summary = `${change.plan.name}: ${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}.`;
  return {
    exit: errors > 0 ? EXIT.no : EXIT.yes,
    data: { diagnostics },
    text: lines(...diagnostics.map(showDiagnostic), summary),
  };
};
