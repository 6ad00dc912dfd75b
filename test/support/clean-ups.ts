const cleanUps: (() => unknown)[] = [];

/** Test files share a process and its modules, so what a support module starts is ended from the set-up file. */
export const afterThisFile = (cleanUp: () => unknown) => void cleanUps.push(cleanUp);

export async function cleanUp() {
  for (const step of cleanUps.splice(0).reverse()) await step();
}
