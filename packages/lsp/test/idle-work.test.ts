import { setImmediate as nextTurn } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { IdleWork } from "../src/idle-work.js";

async function turns(count, each = () => undefined) {
  for (let turn = 0; turn < count; turn++) await nextTurn().then(each);
}

test("work waits while messages keep coming, and is then done once", async () => {
  let steps = 0;
  const work = new IdleWork(() => ++steps < 0);
  await turns(30, () => work.request());
  assert.is(steps, 0);
  await turns(30);
  assert.is(steps, 1);
});

test("endless work lets other turns through, and ends when it is stopped", async () => {
  let steps = 0;
  const work = new IdleWork(() => ++steps > 0);
  work.request();
  await turns(20);
  work.stop();
  work.request();
  const before = steps;
  await turns(20);
  assert.equal([before > 0, steps], [true, before]);
});

test.run();
