import type { Progress } from "../fold.ts";
import type { Diagnostic, Plan } from "../model.ts";
import type { Decision } from "../next.ts";
import type { Difference } from "../pin.ts";

/** What the text of a step is written from. */
export interface Brief extends Decision {
  plan: Plan;
  progress: Progress;
  errors: Diagnostic[];
  /** What has changed since approval. */
  differences: Difference[];
  /** Whether the person granted `--auto`. */
  auto: boolean;
  /** A call of Pawl for this plan, as a code span. */
  pawl(words: string): string;
  outputPath(name: string): string;
}
