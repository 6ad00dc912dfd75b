import { beforeAll, expect, test } from "vitest";
import { approved, configOf, planOf, PLAN, project } from "../support/pawl.ts";

beforeAll(() => void (process.env.PAWL_CLAUDE = "/no/such/claude"));

test("a dry run shows the waves that the scheduler would give, and changes nothing", async () => {
  const plan = planOf(
    "T1 One | Files: `src/*.js` | Check: `test -f 1`",
    "T2 Two | Files: `src/a.js` | Check: `test -f 2`",
    "T3 Three | Files: `c` | Model: opus | Check: `test -f 3`",
    "T4 Four | Needs: T2 | Check: `test -f 4`",
  );
  const repo = project({ [PLAN]: plan });
  expect((await repo.ok("run", "--dry-run")).text).toMatchInlineSnapshot(`
    "Wave 1
      T2  Two
      T3  Three  model opus
    Wave 2
      T1  One
    Wave 3
      T4  Four
    Builders are granted: edits, pawl check.
    greet is not approved. Nothing was run."
  `);
  expect(repo.git("status", "--porcelain")).toBe("");
  expect((await repo.pawl("run", "--dry-run", "a request")).exit).toBe(2);
});

test("inside the host, a run is left to its permission rules, and approving is put to the person", async () => {
  const repo = project();
  const calls = ["run", "run --approve", "run -y", "review", "review --diff"];
  const verdicts = await Promise.all(calls.map(async (words) => (await repo.judge(`pawl ${words}`)).verdict));
  expect(verdicts).toEqual(["none", "ask", "ask", "allow", "none"]);
});

test("granting a tool needs approval again", async () => {
  const repo = await approved();
  repo.write({ ".pawl/config.json": configOf({ run: { tools: ["Bash"] } }) });
  expect(await repo.pawl("run")).toMatchObject({ exit: 3, data: { action: "approve" } });
});
