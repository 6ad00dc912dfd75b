import { countLines, type Block } from "./model.ts";
import { ruleWordsIn, type RuleWord } from "./rule-words.ts";
import { sentencesIn, splitAfter, stemsIn, withoutCode } from "./words.ts";

export interface Clause {
  line: number;
  text: string;
  stems: Set<string>;
  /** The stems of its whole sentence. */
  context: Set<string>;
  ruleWords: RuleWord[];
}

/** A rule word in its place. */
export interface Rule {
  word: RuleWord;
  clause: Clause;
  /** The clause's place among those of its section. */
  position: number;
  before: string[];
  after: string[];
}

const CLAUSE_END = /[,;:]\s|[()—–、，；：（）]|\s-\s|\s(?=(?:and|but|so|because)\s)/g;
/** How many characters on each side of a rule word say what it is about. */
const REACH = 120;

function readClause(text: string, line: number, context: Set<string>): Clause {
  const prose = withoutCode(text.replaceAll("\n", " "));
  const ruleWords = ruleWordsIn(prose);
  const firmStems = new Set(ruleWords.flatMap((word) => (word.firm ? stemsIn(word.text) : [])));
  return { line, text, context, ruleWords, stems: new Set(stemsIn(text).filter((stem) => !firmStems.has(stem))) };
}

export function clausesOf(blocks: Block[]): Clause[] {
  return blocks.flatMap(({ prose, line: firstLine }) => {
    let line = firstLine;
    return sentencesIn(prose).flatMap((sentence) => {
      const context = new Set(stemsIn(sentence));
      return splitAfter(sentence, CLAUSE_END).map((text) => {
        const clause = readClause(text, line, context);
        line += countLines(text);
        return clause;
      });
    });
  });
}

export const rulesOf = (clauses: Clause[]): Rule[] =>
  clauses.flatMap((clause, position) =>
    clause.ruleWords.map((word) => {
      const end = word.index + word.text.length;
      const before = stemsIn(clause.text.slice(Math.max(0, word.index - REACH), word.index));
      return { word, clause, position, before, after: stemsIn(clause.text.slice(end, end + REACH)) };
    }),
  );
