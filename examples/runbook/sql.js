// node sql.js run '<statements>'   changes shop.db
// node sql.js holds '<condition>'  exits 0 if the condition is true
import sqlite from "node-sqlite3-wasm";

const [verb, sql] = process.argv.slice(2);
const database = new sqlite.Database("shop.db", { fileMustExist: verb === "holds" });
try {
  if (verb === "run") database.exec(sql);
  else process.exitCode = database.get(`SELECT (${sql}) AS holds`).holds ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  database.close();
}
