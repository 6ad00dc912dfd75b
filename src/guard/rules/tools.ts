import { once } from "../../once.ts";
import { type Rule, ask, shown } from "../model.ts";
import { type Call, argumentsOf, programOf, textsOf } from "../shell/model.ts";
import { TOOL_GROUPS, type ToolRow } from "./tool-table.ts";

const REHEARSAL = "--help|help|--dry-?[rR]un(=(client|server|true))?|--what-if";
const LONGEST_LINE = 2000;

/** Programs that nearly every session runs, and that have no row. They skip building the table's patterns. */
const COMMON = /^(|git|ls|cd|cat|echo|grep|rg|head|tail|sed|find|node|pawl|mkdir|rm|wc|make|go)$/;

const rows = once(() => TOOL_GROUPS.flatMap((group) => group.rows.map((row) => ({ group, row }))));

/** Rows name their programs plainly, but for a few with a pattern. */
const isFor = ({ programs }: ToolRow, program: string): boolean =>
  /[^\w|-]/.test(programs) ? new RegExp(`^(${programs})$`).test(program) : programs.split("|").includes(program);

const mentions = (line: string, pattern: string): boolean => new RegExp(`(^| )(${pattern})( |$)`).test(line);

/** `yarn prisma …` and `python -m alembic …` run the tool that they name. */
function toolsOf(call: Call): { program: string; args: string[] }[] {
  const args = argumentsOf(call).map(({ text, unknown }) => (unknown ? "$value" : text));
  const named = /^(pnpm|yarn|bun)$/.test(call.program)
    ? 0
    : call.program.startsWith("python") && args[0] === "-m"
      ? 1
      : -1;
  const inner = named < 0 ? [] : [{ program: programOf(call.words[named + 1]), args: args.slice(named + 1) }];
  return [{ program: call.program, args }, ...inner];
}

export const toolRule: Rule = (call) => {
  if (
    call.wrappers.includes(call.program) &&
    call.stdin?.from.at(-1)?.program === call.program &&
    call.words.length === 1
  ) {
    return ask("machine", "This function starts copies of itself without end.", "Leave it out.");
  }
  for (const { program, args } of COMMON.test(call.program) ? [] : toolsOf(call)) {
    const line = args
      .filter((text) => !/\s/.test(text))
      .join(" ")
      .slice(0, LONGEST_LINE);
    const hit = rows().find(
      ({ row }) => isFor(row, program) && mentions(line, row.destroys) && !(row.unless && mentions(line, row.unless)),
    );
    const onTestData =
      hit?.group.rule === "database" && Object.values(call.assignments).some(({ text }) => text === "test");
    if (!hit || onTestData || mentions(line, REHEARSAL)) continue;
    const { verdict, rule, effect, safer } = hit.group;
    return { verdict, rule, reason: `${shown(textsOf(call.words).join(" "))} ${effect}.`, safer };
  }
  return undefined;
};
