import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode, readText } from "../disk/text.ts";
import { badInput } from "../errors.ts";
import type { Project } from "../project/locate.ts";
import { STYLED_FILE } from "./design.ts";
import { designOf } from "./files.ts";

/** A colour or a size that the code uses and the visual rules do not define. */
export interface Stray {
  value: string;
  /** Each as `file:line`. */
  places: string[];
}

const HEX = /(?<![\w&]|href=["']|url\()#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})(?![\w-]|\s?\{)/;
const FUNCTION = /\b(?:rgba?|hsla?|oklch|oklab)\([\d\s.,/%-]{5,60}\)/;
const SIZE = /(?<![\w.])\d{0,4}\.?\d{1,4}(?:px|rem|pt)\b/;
const VALUE = new RegExp([HEX, FUNCTION, SIZE].map(({ source }) => source).join("|"), "gi");

const NOT_SOURCE = /(^|\/)(node_modules|vendor|dist|build|coverage)\/|\.min\./;
/** Nothing, and a hairline, are no design decisions. */
const ALWAYS_FINE = ["0px", "1px"];
const PIXELS_PER_REM = 16;

/** One spelling for each value: `#FFF` and `rgb(255, 255, 255)` are `#ffffff`, and `1rem` is `16px`. */
function canonical(written: string): string {
  const value = written.toLowerCase();
  if (value.startsWith("#")) return value.length > 5 ? value : value.replace(/\w/g, "$&$&");
  if (!value.includes("(")) {
    return value.endsWith("rem") ? `${parseFloat(value) * PIXELS_PER_REM}px` : parseFloat(value) + value.slice(-2);
  }
  const parts = value.match(/[\d.]+%?/g) ?? [];
  const isPlainRgb = value.startsWith("rgb") && parts.length === 3 && parts.every((part) => /^\d+$/.test(part));
  if (isPlainRgb) return `#${parts.map((part) => Number(part).toString(16).padStart(2, "0")).join("")}`;
  return `${value.slice(0, value.indexOf("(")).replace(/a$/, "")}(${parts.join(" ")})`;
}

const valuesIn = (text: string): string[] => (text.match(VALUE) ?? []).map(canonical);

/** The most used come first. */
export function auditDesign(project: Project, files: string[]): { design: string; strays: Stray[] } {
  const design = designOf(project);
  if (!design) throw badInput("no-design", "This project has no DESIGN.md.", "Write one with /pawl:design.");
  const defined = new Set([...ALWAYS_FINE, ...valuesIn(readText(join(project.root, design), design).text)]);
  const found = new Map<string, Set<string>>();
  for (const file of files.filter((path) => STYLED_FILE.test(path) && !NOT_SOURCE.test(path)).sort()) {
    const { text } = decode(readFileSync(join(project.root, file)));
    text.split(/\r\n|\r|\n/).forEach((line, index) => {
      for (const value of valuesIn(line).filter((each) => !defined.has(each))) {
        found.set(value, (found.get(value) ?? new Set<string>()).add(`${file}:${index + 1}`));
      }
    });
  }
  const strays = [...found].map(([value, places]) => ({ value, places: [...places] }));
  return { design, strays: strays.sort((a, b) => b.places.length - a.places.length) };
}
