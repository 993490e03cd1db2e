// How the order was read: questions first, then each column's role, each row left out, and the job that results.
import { answer, prefixOf, withdraw, worded } from "./answers.js";
import { READING } from "./catalog.js";
import { changedColumns, columns, OF_LIST } from "./columns-view.js";
import { confirmation, mappingsFold } from "./confirmation-view.js";
import { button, byId, count, fill, h } from "./dom.js";
import { exampleButtons } from "./examples.js";
import { message } from "./message.js";
import { obstacle, questions } from "./questions.js";
import { contents, last } from "./reader.js";
import { orderFile } from "./request.js";
import { fieldRow } from "./rules.js";
import { inputOf, LISTS, on, state } from "./state.js";
import { piecesByMaterial, stockAndRules, table } from "./understood.js";

/** @typedef {import("./reader.js").Reading} Reading */

function welcome() {
  return h(
    "div",
    { class: "empty" },
    h("h2", {}, "From an order to a cutting plan"),
    h(
      "ol",
      {},
      h("li", {}, h("b", {}, "Bring the order."), " Drop its file anywhere, paste it from a spreadsheet, or type it."),
      h("li", {}, h("b", {}, "Check how it was read."), " That appears here, with a question wherever there is doubt."),
      h(
        "li",
        {},
        h("b", {}, "Enter the stock, and solve."),
        " You get the cheapest plan in material and setups, to print for the saw or the slitter.",
      ),
    ),
    h("h3", {}, "Or open an example"),
    h("div", { class: "choices" }, ...exampleButtons()),
  );
}

/** @param {Reading} reading */
function leftOut(reading) {
  const rows = reading.leftOut.map(({ input, row, text, reason }) => {
    const given = worded("keepRows", prefixOf(input) + row);
    const use =
      /\d/.test(text) && reason !== "as asked"
        ? button("Use it", () => answer(given), { class: "link", title: `Read row ${row} as a piece` })
        : "";
    return [row + OF_LIST[input], text, reason, use];
  });
  return h(
    "div",
    {},
    h("h3", {}, rows.length > 0 ? `${count(rows.length, "row")} left out` : "No row was left out"),
    rows.length > 0 && table(["Row", "It says", "Why", ""], 1, rows, 100),
  );
}

function answers() {
  const chips = LISTS.flatMap((list) =>
    state.answers[inputOf(list)].map((one) => {
      const words = one.words + (list === "order" ? "" : ` (${list})`);
      return button(`${words} ×`, () => withdraw((other) => other === one), { "aria-label": `Take back ${words}` });
    }),
  );
  return (
    chips.length > 0 &&
    h(
      "div",
      {},
      h("h3", {}, "Your answers", h("small", {}, "Choose one to take it back.")),
      h("div", { class: "answers" }, ...chips),
    )
  );
}

const corrections = h("details", { class: "fold" });

function fillCorrections() {
  const own = (/** @type {string} */ name) => state.answers[state.source].filter((given) => given.parameter === name);
  const rows = READING.map((field) =>
    fieldRow(
      field,
      own(field.name)
        .map((given) => given.value)
        .join(),
      (typed) => {
        const [former, value] = [own(field.name), typed.trim()];
        withdraw((given) => former.includes(given));
        if (value) answer(worded(field.name, value));
      },
      "change",
    ),
  );
  const notes = last.reading?.notes.map((note) => h("p", { class: "muted" }, note)) ?? [];
  fill(corrections, h("summary", {}, "Other corrections to the reading"), ...rows, ...notes);
  return corrections;
}

function render() {
  if (!orderFile()) {
    fill(byId("reading"), welcome(), mappingsFold());
    return;
  }
  const { reading } = last;

  const whole = last.causes.length === 0 ? reading : null;
  const warnings = whole?.diagnostics.filter(({ choices }) => !choices) ?? [];
  fill(
    byId("reading"),
    whole && h("h2", {}, `${whole.job.name}: ${contents(whole.job.items)}`),
    ...questions(),
    changedColumns(),
    ...warnings.map((warning) => h("p", { class: "notice" }, h("b", {}, "Check: "), ...message(warning))),
    ...(whole && obstacle() !== "rules" ? confirmation(whole) : []),
    answers(),
    ...columns(true),
    reading && leftOut(reading),
    whole && h("div", { class: "side-by-side" }, ...piecesByMaterial(whole), ...stockAndRules(whole)),
    ...columns(false),
    fillCorrections(),
    mappingsFold(),
  );
}

export function setUpReadingView() {
  on(["reading"], () => {
    byId("reading").setAttribute("aria-busy", String(last.busy));
    if (!last.busy) render();
  });
}
