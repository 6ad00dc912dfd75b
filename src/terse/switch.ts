import { ownSentences } from "./own-words.ts";
import { isLevel, phraseOf, styleIn, type Phrase, type Wish } from "./phrases.ts";
import { styleNamed } from "./styles.ts";

/** Most prompts have none of these words, and are read no further. */
const TOPIC =
  /terse|cave ?-?man|wenyan|classical chinese|normal|regular|usual|prose|sentences|(?:lite|ultra)[ -](?:mode|style)|brief|concise|short|succinct|(?:less|fewer) (?:tokens|words)/i;
const COMMAND = /^\/(?:pawl:terse|terse|caveman(?::caveman)?)(?:\s+|$)/i;
/** Past this length a prompt is mostly pasted, and its own words cannot be told from the rest. */
const LONGEST_PROMPT = 20_000;

const LASTING =
  /\b(?:from (?:now|here|this point)(?: on(?:wards?| out)?| forward)?|(?:going|moving) forward|henceforth|always|permanently|for good|until (?:i (?:say|tell you) (?:otherwise|so|stop|to stop)|further notice)|(?:for|in) (?:the (?:rest|remainder) of )?(?:this|the|our) (?:whole |entire )?(?:session|conversation|chat|day)|(?:for|in) (?:all|every) (?:of )?(?:your |future )*(?:repl(?:y|ies)|answers?|responses?))\b/g;
const COURTESY =
  /\b(?:please|pls|plz|kindly|thanks|thank you|thx|ty|for now|right now|now|again|for me|already|for a while|completely|entirely|instead|today)\b/g;
const OPENER =
  /^(?:(?:ok|okay|alright|all right|right|hey|hi|yo|oh|so|and|also|but|then|actually|just|btw|ps|yes|yeah|great|cool|good|claude|pawl|go ahead and|let'?s|let us|(?:it's )?time (?:to|for)|you (?:can|may)|i (?:want|need|would like)(?: you)?(?: to)?|i'?d (?:like|prefer)(?: you)?(?: to)?)(?: |$))+/;
const ASKING = /^(?:can|could|would|will) (?:you|u|we)(?: just| maybe)? /;
const CLAUSE_BREAK = /[,;()]|\s[-–—]+\s|[–—]|\.{2,}|\s(?=(?:and|then|but|because|so)\s)/;

/** Anywhere in a prompt: it is about one answer, or it takes the request back. */
const LIMITED =
  /\b(?:(?:this|that|next|one|single|last) (?:one )?(?:answer|reply|response|message|question|explanation|turn) only|(?:for|in|on) (?:just |only )?(?:this|that|(?:the|your|my) next|one|a single) (?:one|answer|reply|response|message|question|explanation|turn)|(?:just|only) (?:for )?(?:this|once|here)|this (?:once|time)|kidding|joking|jk|never ?mind|scratch that|not yet|not now|actually,? (?:no|don'?t))\b/;
/** Elsewhere in the request's sentence: it is a condition, a report or a negation. */
const HEDGED =
  /\b(?:if|when|whenever|once|after|before|unless|later|tomorrow|whether|or|says?|said|saying|type[sd]?|typing|wrote|told|tells?|asked|means?|phrases?|commands?)\b/;
const DENIED =
  /\b(?:never|(?:do not|don'?t)(?: ever)?(?: \w+ \w+ \w+ \w+)?$|not$)|^(?:do not|don'?t) (?:go|turn|switch|use)/;
/** Earlier in the prompt: what follows is material to work on, or steps to take in some other program. */
const PRESENTS =
  /\b(?:translate|proofread|rephrase|the following|below|(?:this|these) (?:text|sentence|line|message|phrase|note|transcript)s?|here(?:'s| is| are)|(?:said|says|wrote|reads)\W*$|to reproduce|repro steps|(?:open|launch) (?:the )?(?:app|settings))/;
/** Elsewhere in the prompt: some other thing has the mode. */
const OTHER_OWNER =
  /\b(?:(?:has|have|add|added|supports?|implement\w*) an? (?:new )?\S+ mode|(?:my|our|its) (?:\w+ )?(?:terse|caveman) mode)\b|--terse/;
const MACHINE =
  /\b(?:modes?|n?vim?|neovim|editor|esc|escape|press|\w*boot|device|firmware|pump|phone|printer|router)\b/;
const COMPLAINT =
  /^(?:(?:the|this) |i (?:don't like|hate|am done with|am tired of) (?:the |this )?)?(?:terse|caveman) (?:mode|style|thing|talk|speak)\b/;

interface Clause {
  /** As written, without punctuation. */
  text: string;
  /** Without courtesies either. */
  words: string;
  phrase?: Phrase;
}

function readClause(written: string): Clause {
  const text = written
    .replace(/\bcave[ -]man\b/g, "caveman")
    .replace(/\b(?:classical chinese|wenyanwen)\b/g, "wenyan")
    .replace(/\b(terse|caveman)mode\b/g, "$1 mode")
    .replace(/[-.!?…:*~\s\p{Emoji_Presentation}]+/gu, " ")
    .trim();
  const polite = text.replace(LASTING, "").replace(COURTESY, "").replace(/ +/g, " ").trim();
  const words = polite.replace(OPENER, "").replace(ASKING, "").trim();
  return { text, words, phrase: phraseOf(words) };
}

/** "Could you turn it on?" is a request. "Terse mode on?" and "Can you talk like a caveman?" may only be asking. */
function onlyAsks(sentence: string, { text }: Clause): boolean {
  if (!/[?？]\W*$/.test(sentence) || /\b(?:please|pls)\b/.test(sentence) || text.match(LASTING)) return false;
  return !ASKING.test(text.replace(OPENER, "")) || /\bcan (?:you|u) (?:talk|speak|do)\b/.test(text);
}

function wishOfSentence(sentence: string, before: string, after: string): Wish[] {
  const clauses = sentence.split(CLAUSE_BREAK).map(readClause);
  const spoken = clauses.filter(({ words }) => words);
  const levels = spoken.filter(({ words }) => isLevel(words));
  const others = spoken.filter((clause) => !clause.phrase && !levels.includes(clause));
  const elsewhere = [before, ...others.map(({ text }) => text), after].join(" ").trim();
  if (PRESENTS.test(before) || OTHER_OWNER.test(elsewhere)) return [];
  if (others.some(({ words }) => HEDGED.test(words))) return [];

  return spoken.flatMap((clause, index): Wish[] => {
    const { phrase } = clause;
    const earlier = spoken.slice(0, index).filter((one) => others.includes(one));
    const lasting = clauses.some((one) => (one === clause || !one.words) && one.text.match(LASTING));
    if (earlier.some(({ words }) => DENIED.test(words))) return [];
    if (index === spoken.length - 1 && onlyAsks(sentence, clause)) return [];
    if (/^(?:turn|switch|shut) it off$/.test(clause.words))
      return COMPLAINT.test(`${before}${sentence}`) ? ["off"] : [];
    if (!phrase) return [];
    if (phrase.strength === "passing" && !lasting) return [];
    if (
      phrase.strength === "shared" &&
      (MACHINE.test(elsewhere) || (/^(?:and|then) /.test(clause.text) && earlier.length && !lasting))
    )
      return [];
    const inList = earlier.length > 0 || others.some(({ words }) => /\bmodes?$/.test(words));
    if (phrase.bare && !lasting && (inList || before.endsWith("? ")) && !/\b(?:please|pls)\b/.test(sentence)) return [];
    return [phrase.wish === "off" ? "off" : styleIn([clause, ...levels].map(({ words }) => words).join(" "))];
  });
}

/** The one thing that all the requests come to, if they agree. */
function agreed(wishes: Wish[]): Wish | undefined {
  const distinct = [...new Set(wishes)];
  const named = distinct.includes("off") ? distinct : distinct.filter((wish) => wish !== "on");
  return named.length > 1 ? undefined : (named[0] ?? distinct[0]);
}

function wishOfCommand(command: string, rest: string): Wish | "unknown" {
  const [first = "", second = ""] = rest.toLowerCase().split(/\s+/);
  const name = first.replace(/[.,!]$/, "").replace("wenyan-full", "wenyan");
  if (name === "" || name === "on") return styleNamed(second) ?? styleIn(command.toLowerCase());
  return styleNamed(`${name}-${second}`) ?? styleNamed(name) ?? (/^(?:stop|normal)$/.test(name) ? "off" : "unknown");
}

/**
 * The style that a prompt asks for. A request is a whole clause in the person's own voice; anything doubtful is
 * no request. `unknown` is the command with a name that is no style.
 */
export function wishOf(prompt: string): Wish | "unknown" | undefined {
  const typed = prompt.trim();
  const command = COMMAND.exec(typed)?.[0];
  if (command) return wishOfCommand(command, typed.slice(command.length));
  if (/^[</]/.test(typed) || typed.length > LONGEST_PROMPT || !TOPIC.test(typed)) return undefined;

  const sentences = ownSentences(prompt);
  if (LIMITED.test(sentences.join(" "))) return undefined;
  const joined = (some: string[]): string => some.map((sentence) => `${sentence} `).join("");
  return agreed(
    sentences.flatMap((sentence, index) =>
      TOPIC.test(sentence) || sentence.includes("it off")
        ? wishOfSentence(sentence, joined(sentences.slice(0, index)), joined(sentences.slice(index + 1)))
        : [],
    ),
  );
}
