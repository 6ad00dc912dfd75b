import { planBrief } from "../../workflow/texts/authoring.ts";
import type { Kind } from "../kind.ts";

export const batch: Kind = { template: (brief) => planBrief(brief) };
