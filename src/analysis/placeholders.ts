import { type Token, linesOf, tokensOf } from "./code/tokens.ts";
import { is } from "./code/tree.ts";
import { pairUp } from "./pair-up.ts";

export interface Placeholder {
  line: number;
  text: string;
}

interface Found {
  line: number;
  /** The same wherever it is moved and however it is laid out. */
  key: string;
}

/** A mark opens its comment or has a colon. "Returns the TODO list" is about the product. */
const MARKS = [
  /^[\s/*#!<;-]*(?:TODO|FIXME|XXX)(?![\w-]| (?:lists?|items?|apps?|entry|entries)\b)/,
  /(?<![\w`"'])(?:TODO|FIXME|XXX)(?:\([^()]{0,40}\))?:/,
  /^[\s/*#!<;-]*(?:@todo\b|todo ?:|fixme\b)/i,
];
const UNFINISHED =
  /\bnot (?:yet )?implemented\b|\bunimplemented\b|\bimplement me\b|\bto be implemented\b|^TODO(?::|$| implement)|^todo$/i;

function marksIn({ text, line }: Token): Found[] {
  return text.split("\n").flatMap((part, offset) => {
    const key = part.match(/[\p{L}\p{N}]+/gu)?.join(" ") ?? "";
    return MARKS.some((mark) => mark.test(part)) ? { line: line + offset, key } : [];
  });
}

/** Python and Ruby raise the same error in a method that subclasses are meant to supply. */
function isAbstract(code: Token[], at: number): boolean {
  const before = code.slice(Math.max(0, at - 80), at);
  const definition = before.findLastIndex((token) => is(token, "def"));
  const decorators = before.slice(Math.max(0, definition - 6), Math.max(0, definition));
  const message = code[at + 3];
  return (
    decorators.some((token) => is(token, "abstractmethod")) ||
    (message?.type === "string" && /subclass|overrid/i.test(message.text))
  );
}

function isStub(code: Token[], at: number): boolean {
  const [token, next] = [code[at], code[at + 1]];
  if (is(token, "todo", "unimplemented")) return is(next, "!") && is(code[at + 2], "(");
  if (is(token, "TODO")) return is(next, "(") && !is(code[at - 1], ".");
  if (!is(token, "throw", "raise", "panic", "fatalError") && !(is(token, "errors") && is(code[at - 1], "return", ",")))
    return false;
  const thrown = code.slice(at + 1, at + 6);
  const end = thrown.findIndex(
    (part) => is(part, ";", ")", "}") || (part.line > (token?.line ?? 0) && part.type === "word"),
  );
  const saysSo = ({ type, text }: Token): boolean =>
    type === "string" ? UNFINISHED.test(text) : /^NotImplemented(?:Error|Exception)$/.test(text);
  return thrown.slice(0, end < 0 ? undefined : end).some(saysSo) && !isAbstract(code, at);
}

function placeholdersIn(file: string, text: string): Found[] {
  const tokens = tokensOf(file, text);
  const code = tokens.filter(({ type }) => type !== "comment");
  const stubs = code.flatMap(({ line, text: key }, at) => (isStub(code, at) ? { line, key } : []));
  return [...tokens.filter(({ type }) => type === "comment").flatMap(marksIn), ...stubs].sort(
    (a, b) => a.line - b.line,
  );
}

/** The TODO marks and not-implemented bodies that a change added to a source file. */
export function addedPlaceholders(file: string, before: string, after: string): Placeholder[] {
  if (!/todo|fixme|xxx|implement/i.test(after)) return [];
  const [oldLines, lines] = [linesOf(before), linesOf(after)];
  const withContext = (source: string[]) => (found: Found) => `${found.key}\n${source[found.line - 2]?.trim()}`;
  // Equal placeholders are told apart by the line above, so that the new one is the one reported.
  const unmoved = pairUp(
    placeholdersIn(file, before),
    placeholdersIn(file, after),
    withContext(oldLines),
    withContext(lines),
  );
  const { added } = pairUp(unmoved.removed, unmoved.added, ({ key }) => key);
  return [...new Set(added.map(({ line }) => line))].map((line) => ({ line, text: lines[line - 1]?.trim() ?? "" }));
}
