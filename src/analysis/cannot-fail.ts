export function cannotFail(command: string): string | undefined {
  if (/\|\|\s*(?:true|:)\s*$/.test(command)) return "`|| true` hides every failure";
  return /^(?:true|:|exit 0|echo [\w ]*)$/.test(command.trim()) ? "it always exits 0" : undefined;
}
