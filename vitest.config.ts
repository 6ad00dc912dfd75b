import { defineConfig } from "vitest/config";

/** It replaces a module, so it cannot share a process with the others. */
const MOCKING = ["test/doctor/as-on-windows.test.ts"];

/** End-to-end runs that start hundreds of processes. `npm run test:slow` and CI run them, so that `npm test` stays quick. */
const SLOW = [
  "test/{builders,run}/real-host.test.ts",
  "test/{kinds,trackers}/*-in-the-host.test.ts",
  "test/board/in-a-browser.test.ts",
  "test/builders/{crashes,rewritten-history}.test.ts",
  "test/trackers/github.test.ts",
  "test/demo.test.ts",
  "test/hooks/git-hook.test.ts",
  "test/opinions/second-reviewers.test.ts",
  "test/package.test.ts",
];

export default defineConfig({
  test: {
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: { name: "main", include: ["test/**/*.test.ts"], exclude: [...MOCKING, ...SLOW], isolate: false },
      },
      { extends: true, test: { name: "slow", include: SLOW, isolate: false } },
      { extends: true, test: { name: "mocking", include: MOCKING } },
    ],
  },
});
