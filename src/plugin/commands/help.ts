import type { Command } from "../schema.ts";

const FIRST = ["go", "status", "ship"];

const line = ({ name, description }: Command): string => `- \`/pawl:${name}\`: ${description}`;

export function helpCommand(commands: Command[]): Command {
  const first = FIRST.flatMap((name) => commands.filter((command) => command.name === name));
  const rest = commands.filter((command) => !first.includes(command));
  return {
    name: "help",
    description: "Show Pawl's commands.",
    body: `Show this as it is, and run nothing.

Pawl finishes a task only when its checks have run and passed. Three commands are enough:

${first.map(line).join("\n")}

The others name one step or one kind of work:

${rest.map(line).join("\n")}`,
  };
}
