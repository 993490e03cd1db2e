import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { load } from "./page.js";

const { blank, state, steps, undo, undoably } = await load("order/state");
const { answer, correct, withdraw, worded } = await load("order/answers");
const { fieldValue, putField, settleUnit, unitDoubt } = await load("order/fields");
const { editList, takeFile, takeText } = await load("order/lists");
const { request, signature } = await load("order/request");

beforeEach(() => {
  Object.assign(state, blank());
  steps.length = 0;
});

const values = (input) => state.answers[input].map(({ value }) => value);
const retype = (...lines) => editList("paste", () => (state.paste = lines.join("\n")));

test("an answer stays with its row through edits above it, in it and below it", () => {
  takeText("a 1\nb 2\nc 3\nd 4");
  answer(worded("skipRows", "3"));
  retype("new", "a 1", "b 2", "c 3", "d 4");
  assert.deepEqual(values("paste"), ["4"]);
  retype("new", "a 1", "b 2", "c 33", "d 4");
  retype("new", "a 1", "b 2", "c 33", "d 4", "e 5");
  retype("b 2", "c 33", "d 4", "e 5");
  assert.deepEqual(values("paste"), ["2"]);
  retype("b 2", "c ", "33", "d 4", "e 5");
  assert.deepEqual(values("paste"), ["2-3"]);
  retype("b 2", "d 4", "e 5");
  assert.deepEqual(values("paste"), []);
});

test("whatever lines are added and deleted, just the same ones are left out", () => {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  for (let round = 0; round < 200; round++) {
    const lines = Array.from({ length: 9 }, (_, index) => `row ${index}`);
    takeText(lines.join("\n"));
    answer(worded("skipRows", "2,5-7"));
    for (let edit = 0; edit < 5; edit++) {
      const added = random(2) ? [`new ${edit}`] : [];
      lines.splice(random(lines.length), added.length ? 0 : 1, ...added);
      retype(...lines);
    }
    const rows = values("paste")
      .flatMap((value) => value.split(","))
      .map((range) => range.split("-").map(Number));
    const out = lines.filter((_, index) =>
      rows.some(([first, last = first]) => first <= index + 1 && index + 1 <= last),
    );
    assert.deepEqual(
      out,
      lines.filter((line) => /row [1456]/.test(line)),
    );
  }
});

test("what was said of one sheet's rows and columns does not reach another's", () => {
  takeText("1");
  [worded("skipRows", "3"), worded("role", "2=length"), worded("decimal", "comma")].forEach(answer);
  correct([["sheet", "June"]]);
  assert.deepEqual(values("paste"), ["comma", "June"]);
  answer(worded("skipRows", "5"));
  withdraw(({ parameter }) => parameter === "sheet");
  assert.deepEqual(values("paste"), ["comma"]);
  undo();
  assert.deepEqual(values("paste"), ["comma", "June", "5"]);
});

test("the unit and the partial plan go with their order, and the kerf stays", async () => {
  putField("unit", "in");
  takeText("96 x 2");
  putField("partial", "true");
  putField("kerf", "3");
  assert.equal(String(request().query), "kerf=3&unit=in&partial=true");
  await takeFile(new File(["2400 x 2"], "next.txt"), "order");
  assert.equal(String(request().query), "kerf=3");
  state.source = "paste";
  takeText("2400 x 3");
  assert.equal(String(request().query), "kerf=3");
  assert.match(steps.at(-1).what, /“unit” and “partial” went with that/);
  undo();
  assert.deepEqual([state.paste, fieldValue("unit")], ["96 x 2", "in"]);
});

test("bare lengths never change their unit unasked", () => {
  state.stock.rows = [
    ["240", "12", "", ""],
    ["20 ft", "", "", ""],
  ];
  putField("kerf", "1/8");
  putField("setupCost", "5");
  assert.equal(unitDoubt("in"), null);
  assert.equal(unitDoubt(undefined), null);
  assert.deepEqual(unitDoubt("mm"), { former: "in", unit: "mm", lengths: ["stock 240", "kerf 1/8"] });
  settleUnit("in", "mm");
  assert.deepEqual([state.stock.rows[0][0], fieldValue("kerf"), fieldValue("setupCost")], ["240 in", "1/8 in", "5"]);
  assert.equal(unitDoubt("m"), null);

  Object.assign(state, blank());
  putField("kerf", "3");
  assert.equal(unitDoubt("m").former, "mm");
});

test("an undo brings back only what its change took, and can itself be undone", async () => {
  takeText("900 x 2");
  state.stock.rows = [["6000", "", "", ""]];
  const before = signature();
  await takeFile(new File(["5000"], "bars.csv"), "stock");
  putField("kerf", "4");
  const { redo } = undo();
  assert.deepEqual([state.stock.rows[0][0], state.stock.upload, fieldValue("kerf")], ["6000", null, "4"]);
  redo();
  assert.equal(state.stock.upload.file.name, "bars.csv");
  undo();
  putField("kerf", "");
  assert.equal(signature(), before);
});

test("a change that takes no work away is no step, and a removed row is one", () => {
  undoably("cleared", () => Object.assign(state, blank()));
  takeText("900 x 2");
  assert.equal(steps.length, 0);
  state.grid = [
    ["600", "2", "", ""],
    ["700", "1", "", ""],
  ];
  editList("grid", () => state.grid.splice(0, 1), "a row is removed");
  undo();
  assert.equal(state.grid[0][0], "600");
});

test("typed stock has a decimal mark of its own", async () => {
  takeText("2.400;2");
  answer(worded("decimal", "comma"));
  state.stock.rows = [["5997.5", "€4,50", "", "Oak, 4,5"]];
  const { query, body } = request();
  assert.deepEqual(query.getAll("decimal"), ["comma", "stock:point"]);
  assert.match(await body.get("stockFile").text(), /"5997.5";"€4.50";"Oak, 4,5"/);
});
