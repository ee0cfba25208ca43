import { test } from "uvu";
import * as assert from "uvu/assert";
import fc from "fast-check";
import { SEEDED } from "../../../tools/test/support/arbitraries.js";
import { SharedTable } from "../src/resolution/shared-table.js";

const keys = fc.array(fc.oneof(fc.nat(15), fc.nat(300), fc.nat(2 ** 24)));

function filled(source, added, value) {
  const [table, map] = [new SharedTable(source?.table), new Map(source?.map)];
  for (const key of added) {
    table.set(key, value);
    map.set(key, value);
  }
  return { table, map };
}

function entriesOf(table, except) {
  const entries = new Map();
  table.forEach((value, key) => entries.set(key, value), except);
  return entries;
}

test("copies of a table of any height act as separate maps", () => {
  const property = fc.property(keys, keys, keys, (...lists) => {
    const base = filled(undefined, lists[0], "base");
    const all = [base, filled(base, lists[1], "left"), filled(base, lists[2], "right")];
    for (const { table, map } of all) {
      for (const key of lists.flat()) assert.is(table.get(key), map.get(key));
      assert.equal([...entriesOf(table)], [...map]);
      for (const other of all) {
        const visited = entriesOf(table, other.table);
        for (const [key, value] of map) assert.is(visited.get(key) ?? other.map.get(key), value);
      }
    }
  });
  fc.assert(property, SEEDED);
});

test("what a table shares with a lower or a higher one is left out", () => {
  const low = filled(undefined, [1, 2], "low");
  const high = filled(low, [5000], "high");
  assert.equal([...entriesOf(high.table, low.table)], [[5000, "high"]]);
  assert.equal([...entriesOf(low.table, high.table)], []);
});

test("an entry that the other table has just replaced is visited", () => {
  const base = filled(undefined, [1], "base");
  assert.equal([...entriesOf(base.table, filled(base, [1], "other").table)], [[1, "base"]]);
});

test("findLast gives the passing value that was added last", () => {
  const { table } = filled(filled(filled(undefined, [300], "high"), [5000], "highest"), [1], "low");
  assert.equal([table.findLast((value) => value !== "highest"), table.findLast(() => false)], ["low", undefined]);
});

test.run();
