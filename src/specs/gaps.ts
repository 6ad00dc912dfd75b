import { livingCriteria, type Area } from "../documents/living/areas.ts";
import { referenceTo } from "../documents/living/references.ts";
import { rewritten } from "../documents/living/rewrite.ts";
import type { Criterion } from "../workflow/model.ts";
import { paragraphs } from "../workflow/texts/words.ts";

const isGap = ({ checks }: Criterion): boolean => checks.length === 0;

/** The living criteria that nothing checks. */
export const gapsIn = (areas: Area[]): string[] =>
  areas
    .flatMap(livingCriteria)
    .filter(isGap)
    .map(({ id }) => id);

/** The body of a change's spec that replaces each requirement which has a gap with a copy of itself. */
export function specForGaps(areas: Area[]): string {
  const wanting = areas.flatMap((area) =>
    area.requirements.filter(({ criteria }) => criteria.some(isGap)).map((requirement) => ({ area, requirement })),
  );
  const copies = wanting.map(({ area, requirement }, index) => {
    const own = `R${index + 1}`;
    const ids = new Map([
      [requirement.id, own],
      ...requirement.criteria.map(({ id }, at) => [id, `${own}.${at + 1}`] as const),
    ]);
    const rename = (id: string): string => ids.get(id) ?? referenceTo(area.name, id);
    const source = { text: area.form.text, document: area.document };
    const [heading, ...rest] = rewritten(source, requirement, { ids, rename, level: 3, ticked: false });
    return [heading, "", `Replaces: ${referenceTo(area.name, requirement.id)}`, ...rest].join("\n");
  });
  return paragraphs("Tie each criterion that has no check to a test.", "## Requirements", ...copies);
}
