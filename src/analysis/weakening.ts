import { isTestFile } from "./test-files.ts";

export interface Weakening {
  kind: "deleted" | "skipped" | "only" | "assertions";
  file: string;
  line: number;
  test: string;
  lines: string[];
}

export function findWeakening(before: Map<string, string>, after: Map<string, string>): Weakening[] {
  const gone = [...before.keys()].filter((file) => isTestFile(file) && !after.has(file));
  return gone.map((file) => ({ kind: "deleted", file, line: 1, test: file, lines: [] }));
}
