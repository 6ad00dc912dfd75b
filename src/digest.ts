import { createHash } from "node:crypto";

/** A short, stable name for some content. */
export const digest = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 24);
