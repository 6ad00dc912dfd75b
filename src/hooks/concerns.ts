import { kindOf } from "../actions/kind.ts";
import { asksNothing, identityOf } from "../actions/proposal.ts";
import { showProposal } from "../actions/show-proposal.ts";
import { gatedProjects, gateKeeper, judgeRefs, strictest, type Ruling } from "../actions/push.ts";
import { changeFor } from "../cli/context.ts";
import { parseCall } from "../cli/parse.ts";
import { splitCall } from "../cli/registry.ts";
import type { Call } from "../cli/verb.ts";
import { proposalFor } from "../cli/verbs/approve.ts";
import { toConfirm } from "../cli/verbs/confirm.ts";
import { previewRollback } from "../cli/verbs/rollback.ts";
import { PawlError } from "../errors.ts";
import type { Workspace } from "../evidence/snapshot.ts";
import { withoutPublished } from "../git/published.ts";
import { pushedCommits } from "../git/push-refs.ts";
import type { Inspection, Push } from "../guard/inspect.ts";
import { lines, oneLine, shellWord } from "../workflow/texts/words.ts";
import type { Concern } from "./before-shell.ts";

/* The slow path before a shell command: pushes, and the verbs that are a person's. */

function judgePush(push: Push, workspace: Workspace): Ruling | undefined {
  if (push.afterCommit) {
    const reason =
      "The commit to be pushed does not exist yet. Do it in two steps: commit, run `pawl gate`, then push in a command of its own.";
    return { verdict: "deny", reason };
  }
  const refs = pushedCommits(push);
  const { repository } = workspace.project;
  // Under another name, even a commit that the remote has may be new to the branch that it lands on.
  const mayRename = push.via !== "git" || push.args.some((word) => word.includes(":"));
  if (refs) return judgeRefs(workspace, repository && !mayRename ? withoutPublished(repository, refs) : refs);
  return {
    verdict: "ask",
    reason:
      "It is not clear what this would push, so the gates cannot vouch for it. Name the remote and the branch, after `pawl gate`.",
  };
}

export function concernsAboutPushes(pushes: Push[], session: string | undefined): Concern[] {
  const rulings = pushes.flatMap((push) =>
    gatedProjects(push.cwd).map((project): Ruling | undefined => {
      try {
        const workspace = gateKeeper(project, session);
        return workspace && judgePush(push, workspace);
      } catch (error) {
        if (!(error instanceof PawlError)) throw error;
        return { verdict: "deny", reason: `${error.message} ${error.fix} Then run \`pawl gate\`.` };
      }
    }),
  );
  const ruling = strictest(rulings);
  return ruling ? [{ ...ruling, verbs: ["push"] }] : [];
}

function describe(name: string, call: Call): Pick<Concern, "reason" | "shown"> | undefined {
  if (name === "approve") {
    const proposal = proposalFor(call);
    const reason = asksNothing(proposal) ? "This is approved already." : `Approve this?\n\n${showProposal(proposal)}`;
    return { reason, shown: identityOf(proposal) };
  }
  const change = name === "rollback" || name === "confirm" ? changeFor(call) : undefined;
  const own = change && kindOf(change.plan)?.question?.(change, name, call);
  if (own) return { reason: own };
  if (name === "rollback") return { reason: previewRollback(call) };
  if (name !== "confirm") return undefined;
  const items = toConfirm(call, changeFor(call)).map(({ id, title }) => `  ${id} ${oneLine(title)}`);
  return { reason: lines("Have you checked these yourself?", ...items) };
}

/** What the host's prompt shows the person. If the call is faulty, the command line will say so once it runs. */
export function questionFor({ words, cwd }: Inspection["pawlCalls"][number], session: string | undefined): Concern {
  const { name = "", verb, rest } = splitCall(words);
  if (name === "approve" && rest.includes("--auto")) {
    return {
      verdict: "deny",
      reason: "Only a person can grant --auto, by typing it. Run `pawl approve --yes`, which asks them.",
    };
  }
  const call = oneLine(words.map(shellWord).join(" "), 400);
  const concern: Concern = {
    verdict: "ask",
    verbs: [name],
    reason: `\`pawl ${call}\` is yours to decide${verb ? `: ${verb.about}` : ""}.`,
  };
  try {
    process.env.CLAUDE_CODE_SESSION_ID = session ?? "";
    return { ...concern, ...(verb && describe(name, parseCall(verb, rest, cwd))) };
  } catch (error) {
    if (error instanceof PawlError) return concern;
    throw error;
  }
}
