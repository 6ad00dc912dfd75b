import { planBrief } from "../../workflow/texts/authoring.ts";
import type { Kind } from "../kind.ts";

export const chain: Kind = { template: (brief) => planBrief(brief) };
