// What the planner has said about how to read each input.
import { fieldOf } from "./catalog.js";
import { areRivals, claimOf, inWords, isAbout } from "./roles.js";
import { changed, inputOf, state } from "./state.js";

/**
 * @typedef {import("./state.js").Input} Input
 * @typedef {import("./state.js").Answer} Answer
 * @typedef {import("./reader.js").Column} Column
 */

const ABOUT_ROWS = ["skipRows", "keepRows"];

/** A value for a list of stock or remnants begins with that list's name. @param {string} value */
export function listOf(value) {
  return /** @type {import("./state.js").ListName} */ (/^(stock|remnants):/.exec(value)?.[1] ?? "order");
}

/** @param {string} list */
export function prefixOf(list) {
  return list === "order" ? "" : `${list}:`;
}

/** An answer as it stands among those given. @param {string} parameter @param {string} value @returns {Answer} */
export function worded(parameter, value) {
  const claim = parameter === "role" && claimOf({ parameter, value, words: "" });
  const field = fieldOf(parameter);
  const plain = value.slice(prefixOf(listOf(value)).length);
  const words = claim
    ? `${claim.columns[0].replace(/^\d+$/, "Column $&")}: ${inWords([claim.role])}`
    : `${field?.label ?? parameter}: ${field?.options?.find(([option]) => option === plain)?.[1] ?? plain}`;
  return { parameter, value, words };
}

/**
 * Answers add up, but for those that cannot both hold.
 * @param {Answer} given
 * @param {Answer} old
 */
function outdates(given, old) {
  if (ABOUT_ROWS.includes(given.parameter)) return ABOUT_ROWS.includes(old.parameter) && old.value === given.value;
  return old.parameter === given.parameter && (old.value === given.value || !fieldOf(given.parameter)?.repeatable);
}

/** @param {Answer} given */
function add(given) {
  const input = inputOf(listOf(given.value));
  state.answers[input] = [...state.answers[input].filter((old) => !outdates(given, old)), given];
}

/** @param {Answer} given */
export function answer(given) {
  add(given);
  changed("edit");
}

/**
 * Gives a column these roles alone. Nothing is said of any other column, so what is assumed of it stays in view.
 * @param {Column} column
 * @param {string[]} roles
 * @param {Column[]} table its table's columns
 */
export function assign(column, roles, table) {
  const input = inputOf(column.input);
  const contradicts = (/** @type {Answer} */ old) => {
    const { role = "", columns = [] } = claimOf(old) ?? {};
    if (columns[0] === "none") return roles.includes(role);
    const rival = roles.some((own) => areRivals(own, role, column.input === "order"));
    return isAbout(old, column) || (rival && table.some((other) => isAbout(old, other)));
  };
  state.answers[input] = state.answers[input].filter((old) => !contradicts(old));
  for (const role of roles)
    add({ ...worded("role", `${prefixOf(column.input)}${column.reference}=${role}`), table: column.table });
  changed("edit");
}

/** @param {(answer: Answer) => boolean} test */
export function withdraw(test) {
  for (const input of /** @type {Input[]} */ ([state.source, "stock", "remnants"])) {
    state.answers[input] = state.answers[input].filter((old) => !test(old));
  }
  changed("edit");
}

/** Rows may move when a text or grid is edited, and an answer must not land on another row. @param {Input} input */
export function forgetRows(input) {
  state.answers[input] = state.answers[input].filter((old) => !ABOUT_ROWS.includes(old.parameter));
}

/** Nothing that was said of a list holds for the one that takes its place. @param {Input} input */
export function forgetAll(input) {
  state.answers[input] = [];
  delete state.confirmed[input];
}
