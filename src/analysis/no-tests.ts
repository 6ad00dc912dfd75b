export function ranNoTests(output: string, command: string): boolean {
  return command !== "" && /^(?:# tests 0|ℹ tests 0|No tests? (?:files )?found|Ran 0 tests)/m.test(output);
}
