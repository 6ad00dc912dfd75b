import type { Dialect } from "../../workflow/model.ts";
import type { Document } from "../markdown/document.ts";
import { readChange } from "../pawl/change.ts";
import type { Reading } from "../reading.ts";
import type { Shelf } from "../shelf.ts";

export const READERS = { pawl: readChange } as unknown as Record<
  Dialect,
  (document: Document, shelf: Shelf) => Reading
>;
export const dialectOf = (document: Document): Dialect => (document.file ? "pawl" : "pawl");
