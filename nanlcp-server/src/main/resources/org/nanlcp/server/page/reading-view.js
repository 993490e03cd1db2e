// How the order was read: questions first, then each column's role, each row left out, and the job that results.
import { answer, assign, prefixOf, withdraw } from "./answers.js";
import { READING, ROLES } from "./catalog.js";
import { button, byId, count, fill, h, select, valueOf } from "./dom.js";
import { exampleButtons } from "./examples.js";
import { message } from "./message.js";
import { questions } from "./questions.js";
import { contents, last } from "./reader.js";
import { answersInForce, orderFile } from "./request.js";
import { fieldRow } from "./rules.js";
import { on, state } from "./state.js";
import { piecesByMaterial, stockAndRules, table } from "./understood.js";

/** @typedef {import("./reader.js").Reading} Reading @typedef {import("./reader.js").Column} Column */

const OF_INPUT = /** @type {Record<string, string>} */ ({
  order: "",
  stock: " of the stock list",
  remnants: " of the rack",
});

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

/**
 * @param {Column} column
 * @param {Column[]} all
 * @param {number} index
 * @param {boolean} carried whether its text is shown with each piece
 */
function columnCard(column, all, index, carried) {
  const now = column.roles.join() || (carried ? "note" : "");
  /** @type {[string, string][]} */
  const options = Object.entries(ROLES)
    .filter(([, role]) => role.parameter)
    .map(([name, role]) => [name, role.label]);
  if (now && !options.some(([name]) => name === now))
    options.unshift([now, column.roles.map((name) => ROLES[name]?.label ?? name).join(" + ") || "Note only"]);
  const name = column.heading || `Column ${column.number}`;
  // A grid's headings are the roles that the planner chose.
  const typed = column.input === "order" && state.source === "grid";
  return h(
    "div",
    { class: column.roles.length > 0 ? "column" : "column unused" },
    select([...options, ["", "Not used"]], now, {
      id: `role-${column.input}-${index}`,
      "aria-label": `Role of ${name}${OF_INPUT[column.input]}`,
      disabled: typed,
      title: options.find(([value]) => value === now)?.[1],
      change: (event) => valueOf(event) === now || assign(column, valueOf(event), all),
    }),
    h("b", { title: name }, name),
    ...column.examples.map((example) => h("small", { title: example }, example)),
  );
}

/**
 * @param {boolean} ofOrder or else of the stock list and the rack
 */
function columns(ofOrder) {
  const listed = last.columns.filter(
    ({ input }) => (input === "order") === ofOrder && (input !== "remnants" || state.remnants.upload),
  );
  const notes = new Set(ofOrder ? last.reading?.job.items.flatMap((item) => Object.keys(item.details ?? {})) : []);
  const keyOf = (/** @type {Column} */ column) =>
    `Columns${OF_INPUT[column.input]}${column.table && `, from ${column.table}`}`;
  return [...new Set(listed.map(keyOf))].map((title, index) => {
    const own = listed.filter((column) => keyOf(column) === title);
    return h(
      "div",
      {},
      h(
        "h3",
        {},
        title,
        index === 0 && ofOrder && state.source !== "grid" && h("small", {}, "If a role is wrong, choose another."),
      ),
      h(
        "div",
        { class: "columns" },
        ...own.map((column) => columnCard(column, own, listed.indexOf(column), notes.has(column.heading))),
      ),
    );
  });
}

/** @param {Reading} reading */
function leftOut(reading) {
  const rows = reading.leftOut.map(({ input, row, text, reason }) => {
    const given = { parameter: "keepRows", value: prefixOf(input) + row, words: `Use rows: ${prefixOf(input)}${row}` };
    const use =
      /\d/.test(text) && reason !== "as asked"
        ? button("Use it", () => answer(given), { class: "link", title: `Read row ${row} as a piece` })
        : "";
    return [row + OF_INPUT[input], text, reason, use];
  });
  return h(
    "div",
    {},
    h("h3", {}, rows.length > 0 ? `${count(rows.length, "row")} left out` : "No row was left out"),
    rows.length > 0 && table(["Row", "It says", "Why", ""], 1, rows, 100),
  );
}

function answers() {
  const given = answersInForce();
  const chip = (/** @type {import("./state.js").Answer} */ one) =>
    button(`${one.words} ×`, () => withdraw((other) => other === one), { "aria-label": `Take back ${one.words}` });
  return (
    given.length > 0 &&
    h(
      "div",
      {},
      h("h3", {}, "Your answers", h("small", {}, "Choose one to take it back.")),
      h("div", { class: "answers" }, ...given.map(chip)),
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
        if (value) answer({ parameter: field.name, value, words: `${field.label}: ${value}` });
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
    fill(byId("reading"), welcome());
    return;
  }
  const { reading } = last;

  const whole = last.causes.length === 0 ? reading : null;
  fill(
    byId("reading"),
    whole && h("h2", {}, `${whole.job.name}: ${contents(whole.job.items)}`),
    ...questions(),
    ...(whole?.diagnostics.map((warning) => h("p", { class: "notice" }, h("b", {}, "Check: "), ...message(warning))) ??
      []),
    answers(),
    ...columns(true),
    reading && leftOut(reading),
    whole && h("div", { class: "side-by-side" }, ...piecesByMaterial(whole), ...stockAndRules(whole)),
    ...columns(false),
    fillCorrections(),
  );
}

export function setUpReadingView() {
  on(["reading"], () => {
    byId("reading").setAttribute("aria-busy", String(last.busy));
    if (!last.busy) render();
  });
}
