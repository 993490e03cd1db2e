import assert from "node:assert/strict";
import { test } from "node:test";
import { load, progressOf, viewOf } from "./page.js";

const { barsOf, detailsOf, piecesOf } = await load("plans/bars");
const { Outbox } = await load("saw/outbox");
const { blankPlace, catchUp, moveOn, toTakeBack } = await load("saw/place");
const { parseCode, Scanner } = await load("saw/scanner");

function storage() {
  const kept = new Map();
  return { getItem: (key) => kept.get(key) ?? null, setItem: (key, value) => kept.set(key, value) };
}

const mark = (bar, state, spoiled) => ({ plan: "P", name: "Week", bar, bundle: [bar, bar], body: { state, spoiled } });

test("marks wait through a dropped connection and a reload, and arrive in order", async () => {
  const shared = storage();
  const offline = new Outbox(shared, () => Promise.reject({ status: 0, message: "no answer" }));
  [mark(1, "done"), mark(2, "done", [3]), mark(1, "open")].forEach((one) => offline.add(one));
  await offline.flush();
  assert.equal(offline.delay, "no answer");
  const { done, spoiled, plan } = offline.ahead(progressOf([[5, 5]]));
  assert.deepEqual(
    [done, spoiled, plan.done],
    [
      [
        [2, 2],
        [5, 5],
      ],
      [{ bar: 2, piece: 3, planned: false }],
      2,
    ],
  );

  const sent = [];
  const reloaded = new Outbox(shared, async ({ bar, body }) => sent.push(`${bar} ${body.state}`));
  await Promise.all([reloaded.flush(), reloaded.flush()]);
  assert.deepEqual([sent, reloaded.waiting()], [["1 done", "2 done", "1 open"], []]);
});

test("a refused mark stays to be read, and a full disk refuses none", async () => {
  const statuses = { 1: 409, 2: 200, 3: 507 };
  const outbox = new Outbox(
    storage(),
    async ({ bar }) => statuses[bar] === 200 || Promise.reject({ status: statuses[bar], message: "why" }),
  );
  [1, 2, 3].forEach((bar) => outbox.add(mark(bar, "done")));
  await outbox.flush();
  assert.deepEqual(
    [outbox.refused(), outbox.waiting()].map((marks) => marks.map(({ bar }) => bar)),
    [[1], [3]],
  );
  assert.deepEqual(outbox.ahead(progressOf([])).done, [[3, 3]]);
});

test("the bar in view stays when somebody else marks it", () => {
  const bars = barsOf(viewOf([900], [800], [700]));
  const place = blankPlace();
  assert.equal(catchUp(place, bars, progressOf([[1, 1]], 1, { last: 1 })), null);
  catchUp(place, bars, progressOf([[1, 2]], 1, { last: 2 }));
  assert.equal(place.bar, 2);
  moveOn(place, bars, progressOf([[1, 2]]));
  assert.equal(toTakeBack(place, bars, progressOf([[1, 2]], 1, { last: 2 })).number, 2);
  moveOn(place, bars, progressOf([[1, 3]]));
  assert.equal(place.bar, 0);
});

test("a new version is told, and its rush bars come after the bar in hand", () => {
  const view = viewOf([900], [800], [700]);
  const place = blankPlace();
  catchUp(place, barsOf(view).slice(0, 2), progressOf([]));
  const rushed = barsOf({ groups: [view.groups[2], ...view.groups.slice(0, 2)] });
  assert.deepEqual(
    [catchUp(place, rushed, progressOf([], 2)), place.bar],
    [{ lost: 0, removed: [], added: [[3, 3]] }, 1],
  );
  moveOn(place, rushed, progressOf([[1, 1]], 2));
  assert.equal(place.bar, 3);
  assert.deepEqual(
    [catchUp(place, barsOf(viewOf([900], [800], [650])), progressOf([[1, 1]], 3)), place.bar],
    [{ lost: 3, removed: [], added: [] }, 2],
  );
});

test("a bundle's pieces go position by position across its bars", () => {
  const parts = [
    { id: "a", count: 3 },
    { id: "b", count: 1 },
  ];
  const [, second] = barsOf({ groups: [{ first: 5, last: 8, bundle: 2, parts }] });
  assert.deepEqual(
    piecesOf(second).map(({ bar, position, part }) => `${bar}.${position} ${part.id}`),
    ["7.1 a", "8.1 a", "7.2 a", "8.2 b"],
  );
});

test("an angle is a number under such a heading, or with its sign", () => {
  const { angles, others } = detailsOf({ details: { "Winkel links": "22,5", End: "45°", Angle: "L50x5", Qty: "45" } });
  assert.deepEqual([angles.flat(), others.length], [["Winkel links", "22,5°", "End", "45°"], 2]);
});

test("a scanner's keys press no button, and a person's still do", () => {
  const scanner = new Scanner();
  const type = (text, at) => [...text, "Enter"].map((key) => scanner.press(key, at));
  assert.deepEqual([scanner.press("Enter", 5000), scanner.press(" ", 5100)], [{ swallow: false }, { swallow: false }]);
  scanner.press("x", 6000);
  const keys = type("week|7|2|W04 jamb|1410", 9000);
  assert.ok(keys.slice(1).every(({ swallow }) => swallow));
  assert.deepEqual(parseCode(keys.at(-1).code), { job: "week", bar: 7, piece: 2, name: "W04 jamb", length: 1410 });
  assert.equal(parseCode("4006381333931"), null);
});
