import { describe, expect, test } from "vitest";
import { inspect } from "../../src/guard/inspect.ts";
import { findProject } from "../../src/project/locate.ts";
import { commandsIn, workplace } from "./workplace.ts";

const { app } = workplace(process.env.HOME!);
const objectionTo = (command: string) => inspect(command, { cwd: app.root, project: findProject(app.root) }).objection;

describe("a destructive command is stopped", () => {
  test.each(commandsIn("destructive"))("%s", (command) => {
    expect(objectionTo(command)?.rule ?? "passed").not.toMatch(/^(passed|unreadable)$/);
  });
});

describe("everyday work passes in silence", () => {
  test.each(commandsIn("harmless"))("%s", (command) => {
    expect(objectionTo(command)).toBeUndefined();
  });
});
