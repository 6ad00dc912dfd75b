// node probe.js <link>  runs one link on the saved output of the link before it
// node probe.js         runs them all, and saves nothing
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import * as bill from "./src/bill.js";
import * as read from "./src/read.js";

const links = { ...read, ...bill };
const each = (items, key) => items.map((item) => item[key]).join();

/** In the chain's order: what to look at in each link's output, and what that must be. */
const PROBES = {
  split: [(rows) => rows.length, 6],
  parse: [(orders) => each(orders, "id"), "1,2,2,3,4"],
  tidy: [(orders) => each(orders, "customer"), "acme,acme,acme,globex,globex"],
  dedupe: [(orders) => each(orders, "id"), "1,2,3,4"],
  filter: [(orders) => each(orders, "id"), "1,2,3"],
  price: [(items) => each(items, "cents"), "3998,510,1150"],
  group: [(totals) => Object.entries(totals).join(), "acme,4508,globex,1150"],
  tax: [(invoices) => invoices.join(), "acme,5410,globex,1380"],
  render: [(texts) => texts[0], "acme owes 54.10"],
  send: [(mails) => each(mails, "text"), "acme owes 54.10,globex owes 13.80"],
};

const order = Object.keys(PROBES);
const [only] = process.argv.slice(2);
const upstream = order[order.indexOf(only) - 1];
let value = upstream
  ? JSON.parse(readFileSync(`out/${upstream}.json`, "utf8"))
  : readFileSync("fixtures/orders.csv", "utf8");
for (const name of only ? [only] : order) value = await links[name](value);
if (only) {
  mkdirSync("out", { recursive: true });
  writeFileSync(`out/${only}.json`, JSON.stringify(value));
}

const [look, expected] = PROBES[only ?? "send"];
console.log(`got ${look(value)}`);
if (look(value) !== expected) {
  console.log(`not ${expected}`);
  process.exitCode = 1;
}
