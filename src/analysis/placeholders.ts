export function addedPlaceholders(file: string, before: string, after: string): { line: number; text: string }[] {
  if (file.endsWith(".md")) return [];
  const lines = after.split("\n").map((text, index) => ({ line: index + 1, text: text.trim() }));
  return lines.filter(({ text }) => /(?:\/\/|#)\s*(?:TODO|FIXME|XXX)\b/.test(text) && !before.includes(text));
}
