/** The entry of the large bundle: the command line, and what hooks load only when their usual path is not enough. */
export { main } from "./cli/main.ts";
export { concernsAboutPushes, questionFor } from "./hooks/concerns.ts";
export { lastEdit, refreshPlace } from "./hooks/refresh-place.ts";
export { briefReviewer, takeReport } from "./hooks/reviewer.ts";
export { secondVerdict } from "./opinions/verdict.ts";
export { tokensSpent } from "./usage/spent.ts";
