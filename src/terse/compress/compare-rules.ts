import { clausesOf, rulesOf, type Clause, type Rule } from "./clauses.ts";
import { groupBy, quote, type Block, type Problem } from "./model.ts";
import { FORCES } from "./rule-words.ts";
import { likeness } from "./words.ts";

/** How far apart in their sections two clauses may be and still be compared. It keeps the time linear. */
const WINDOW = 100;
/** From this likeness on, a clause with a new rule word is an old clause turned round. */
const SAME_CLAUSE = 0.5;

const wordingOf = ({ before, word, after }: Rule): string => [before, word.firm, after].join("|");

/** Takes out the rules that both sides word alike, which is most of them. */
function withoutTwins(old: Rule[], now: Rule[]): [Rule[], Rule[]] {
  const waiting = groupBy([...now].reverse(), wordingOf);
  const unmatched = old.filter((rule) => !waiting.get(wordingOf(rule))?.pop());
  return [unmatched, [...waiting.values()].flat()];
}

/** "pnpm not npm" against "npm not pnpm". */
const traded = (old: Rule, now: Rule): boolean =>
  old.after[0] !== now.after[0] && now.before.includes(old.after[0] ?? "") && old.before.includes(now.after[0] ?? "");

/** The likeness of a rewritten rule to the nearest old clause that had no word of its force. */
function likenessToPlain({ clause, word }: Rule, nearby: Clause[]): number {
  const plain = nearby.filter(({ ruleWords }) => !ruleWords.some(({ force }) => force === word.force));
  return Math.max(0, ...plain.map(({ stems }) => likeness(stems, clause.stems)));
}

function problemsOfForce(oldRules: Rule[], newRules: Rule[], nearby: (rule: Rule) => Clause[]): Problem[] {
  const [old, now] = withoutTwins(oldRules, newRules);
  const open = new Map<Clause, Rule[]>();
  for (const rule of old) open.set(rule.clause, [...(open.get(rule.clause) ?? []).slice(-WINDOW), rule]);

  const pairs = now.flatMap((rule) => {
    const rival = likenessToPlain(rule, nearby(rule));
    return nearby(rule)
      .flatMap((clause) => open.get(clause) ?? [])
      .map((source) => ({ source, rule, score: likeness(source.clause.stems, rule.clause.stems) }))
      .filter(({ score }) => score >= rival || (score > 0 && rival < SAME_CLAUSE))
      .filter(({ source, score }) => score > 0 || likeness(source.clause.context, rule.clause.context) > 0)
      .filter(({ source }) => !traded(source, rule));
  });
  const paired = new Set<Rule>();
  const rank = ({ source, rule }: (typeof pairs)[number]): number => Number(source.word.firm) + Number(rule.word.firm);
  for (const { source, rule } of pairs.sort((a, b) => rank(b) - rank(a) || b.score - a.score)) {
    if (paired.has(source) || paired.has(rule) || (source.word.firm && !rule.word.firm)) continue;
    paired.add(source).add(rule);
  }

  const unpaired = (rule: Rule): boolean => rule.word.firm && !paired.has(rule);
  return [
    ...old.filter(unpaired).map(lostRule),
    ...now.filter((rule) => unpaired(rule) && likenessToPlain(rule, nearby(rule)) >= SAME_CLAUSE).map(addedRule),
  ];
}

const lostRule = ({ word, clause }: Rule): Problem => ({
  code: "lost",
  kind: "rule",
  line: clause.line,
  message: `${quote(word.text)} is missing from the rule ${quote(clause.text)}`,
});

const addedRule = ({ word, clause }: Rule): Problem => ({
  code: "added",
  kind: "rule",
  rewriteLine: clause.line,
  message: `${quote(word.text)} is new in ${quote(clause.text)}`,
});

/**
 * Each "not", "only" and "must" of a section needs one of its own in the rewrite, on a clause about the same thing.
 * A count would not do: a "never" that moves to the next rule turns both round.
 */
export function compareRules(before: Block[], after: Block[]): Problem[] {
  const [oldClauses, newClauses] = [clausesOf(before), clausesOf(after)];
  const [oldRules, newRules] = [rulesOf(oldClauses), rulesOf(newClauses)];
  const nearby = ({ position }: Rule): Clause[] => {
    const middle = Math.round((position * oldClauses.length) / newClauses.length);
    return oldClauses.slice(Math.max(0, middle - WINDOW), middle + WINDOW);
  };
  return FORCES.flatMap((force) => {
    const ofForce = ({ word }: Rule): boolean => word.force === force;
    return problemsOfForce(oldRules.filter(ofForce), newRules.filter(ofForce), nearby);
  });
}
