// Prints the last line of `.ci/run`. Plain JavaScript, so that it also runs when the install has failed.
import { readFileSync } from "node:fs";

const [reportFile, ...failedSteps] = process.argv.slice(2);
const report = JSON.parse(readFileSync(reportFile, "utf8") || "{}");
const { numPassedTests: passed = 0, numFailedTests: failedTests = 0, numPendingTests: skipped = 0 } = report;

// A step that failed counts as one failure, unless failed tests already account for it.
const failed = failedTests + failedSteps.filter((step) => step !== "test" || failedTests === 0).length;

if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join(", ")}`);
if (skipped > 0) console.log(`Skipped tests: ${skipped}`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
