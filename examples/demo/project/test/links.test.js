import assert from "node:assert/strict";
import { test } from "node:test";
import { issueLink, redeem } from "../src/links.js";

test("a fresh link names its user", () => {
  assert.equal(redeem(issueLink("ada", 0), 0), "ada");
});
