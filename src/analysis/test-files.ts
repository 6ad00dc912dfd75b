import { existsSync } from "node:fs";
import { join } from "node:path";

export const isTestFile = (path: string): boolean =>
  /(?:^|\/)(?:tests?|__tests__|spec)\/|[._](?:test|spec)\.\w+$|(?:^|\/)test_\w+\.py$|Tests?\.java$/.test(path);

export const mayHoldTests = (path: string): boolean => isTestFile(path) || path.endsWith(".rs");

export const missingTestFiles = (command: string, root: string): string[] =>
  command
    .split(/\s+/)
    .filter((word) => /^[\w./-]+\.\w+$/.test(word) && isTestFile(word) && !existsSync(join(root, word)));
