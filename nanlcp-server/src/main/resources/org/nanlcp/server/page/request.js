// Turns what the planner entered into a request. Reading and solving send the same one.
import { JOB_FIELDS, SEARCH } from "./catalog.js";
import { kept } from "./mappings.js";
import { state } from "./state.js";

/** @typedef {import("./state.js").ListName} ListName */

/** The grids' columns, by headings that the reader knows. */
export const COLUMNS = {
  grid: ["Length", "Quantity", "Label", "Material"],
  stock: ["Length", "Price", "On hand", "Material"],
  remnants: ["Length", "Quantity", "Material"],
};

/** @param {string[]} row */
export function isFilled(row) {
  return row.some((cell) => cell.trim());
}

/**
 * A grid as a file, without its empty rows and columns.
 * @param {string} name
 * @param {string[]} headings
 * @param {string[][]} all
 */
function gridFile(name, headings, all) {
  const rows = all.filter(isFilled);
  const used = [...headings.keys()].filter((column) => column === 0 || rows.some((row) => row[column].trim()));
  const line = (/** @type {string[]} */ row) =>
    used.map((column) => `"${row[column].trim().replaceAll('"', '""')}"`).join(";");
  return rows.length === 0 ? null : new File([[headings, ...rows].map(line).join("\n")], name);
}

export function orderFile() {
  if (state.source === "grid") return gridFile("typed order.csv", COLUMNS.grid, state.grid);
  if (state.source === "paste") return state.paste.trim() ? new File([state.paste], "pasted order") : null;
  return state.upload?.file ?? null;
}

/** Whether a list is a grid's. Its headings are then the page's own, and tell of no kind of file. @param {ListName} list */
export function isTyped(list) {
  return list === "order" ? state.source === "grid" : !state[list].upload && state[list].rows.some(isFilled);
}

/** Whether any stock or rule is entered. */
export function hasRules() {
  const lists = [state.stock, state.remnants].some((list) => list.upload || list.rows.some(isFilled));
  return lists || JOB_FIELDS.some((field) => state.fields[field.name]?.trim());
}

/** @param {import("./catalog.js").Field[]} fields */
export function valuesOf(fields) {
  return fields.map((field) => [field.name, state.fields[field.name]?.trim() ?? ""]).filter(([, value]) => value);
}

/** Those about this order, the stock and the remnants. */
function answersInForce() {
  return [...state.answers[state.source], ...state.answers.stock, ...state.answers.remnants];
}

/**
 * The query and the body, or null if there is no order yet.
 * @param {boolean} alone whether to leave out the stock and the rules
 */
export function request(alone = false) {
  const order = orderFile();
  if (!order) return null;
  const body = new FormData();
  body.append("order", order);
  const query = new URLSearchParams();
  const answers = alone ? state.answers[state.source] : answersInForce();
  if (state.source === "grid") asTyped(query, "");
  answers.forEach((answer) => query.append(answer.parameter, answer.value));
  const fields = alone ? JOB_FIELDS.filter((field) => field.name === "unit") : [...JOB_FIELDS, ...SEARCH];
  valuesOf(fields).forEach(([name, value]) => query.append(name, value));
  if (!alone) {
    addStock(query, body);
    const rack = state.remnants.upload?.file ?? gridFile("typed remnants", COLUMNS.remnants, state.remnants.rows);
    if (rack) body.append("remnants", rack);
    if (rack && !state.remnants.upload) asTyped(query, "remnants:");
  }
  for (const { name, list, text } of kept()) {
    if (!isTyped(list)) body.append("knownMapping", new File([text], name));
  }
  return { query, body };
}

/**
 * Nothing in a grid is a total or a remark, and stock that names no material serves any.
 * @param {URLSearchParams} query
 * @param {string} prefix
 */
function asTyped(query, prefix) {
  query.append("keepRows", `${prefix}2-999999`);
  if (prefix) query.append("blankMaterial", `${prefix}none`);
}

/**
 * Plain stock goes as the command's flags do. Only a list can name a material, and its reader warns of a missing price.
 * @param {URLSearchParams} query
 * @param {FormData} body
 */
function addStock(query, body) {
  const rows = state.stock.rows.filter(isFilled);
  const partlyPriced = new Set(rows.map((row) => row[1].trim() === "")).size > 1;
  const isList = partlyPriced || rows.some((row) => row[3].trim() || row.join().includes(":"));
  const list = state.stock.upload?.file ?? (isList ? gridFile("typed stock", COLUMNS.stock, rows) : null);
  if (list && !state.stock.upload) asTyped(query, "stock:");
  if (list) body.append("stockFile", list);
  else
    rows.forEach((row) =>
      query.append(
        "stock",
        row
          .slice(0, 3)
          .map((cell) => cell.trim())
          .join(":"),
      ),
    );
}

/** Differs whenever the order does. */
function orderKey() {
  return JSON.stringify(
    { file: state.upload?.id, paste: state.paste, grid: state.grid.filter(isFilled) }[state.source],
  );
}

/** Differs whenever a list does. Stock that is not entered can only come from the order's file. @param {ListName} list */
export function keyOf(list) {
  if (list === "order") return orderKey() ?? "";
  return state[list].upload?.id ?? JSON.stringify(isTyped(list) ? state[list].rows.filter(isFilled) : [orderKey()]);
}

/** Differs whenever the job may, but for the mappings that read it. */
export function signature() {
  const lists = [state.stock, state.remnants].map((list) => list.upload?.id ?? list.rows.filter(isFilled));
  const { answers } = state;
  return JSON.stringify([
    orderKey(),
    lists,
    valuesOf(JOB_FIELDS),
    answers[state.source],
    answers.stock,
    answers.remnants,
  ]);
}
