// What the planner has said about how to read each input.
import { fieldOf } from "../common/catalog.js";
import { areRivals, claimOf, inWords, isAbout } from "./roles.js";
import { movedRows, movesOf } from "./rows.js";
import { changed, inputOf, state, undoably } from "./state.js";

/**
 * @typedef {import("./state.js").Input} Input
 * @typedef {import("./state.js").Answer} Answer
 * @typedef {import("./reader.js").Column} Column
 */

const ABOUT_ROWS = ["skipRows", "keepRows"];

/** These choose which part of a file is read. */
const ABOUT_PLACE = ["sheet", "stockSheet", "job"];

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

/**
 * Gives an input other answers. If they choose another sheet, what was said of the rows and columns of the former goes.
 * @param {Input} input
 * @param {Answer[]} next
 */
function put(input, next) {
  const before = state.answers[input];
  const place = (/** @type {Answer[]} */ all) =>
    JSON.stringify(
      all.filter(({ parameter }) => ABOUT_PLACE.includes(parameter)).map(({ parameter, value }) => [parameter, value]),
    );
  const isOfFormer = (/** @type {Answer} */ old) =>
    before.includes(old) && (ABOUT_ROWS.includes(old.parameter) || claimOf(old) !== null);
  if (place(next) !== place(before) && next.some(isOfFormer)) {
    const said = "Your answers on rows and columns were about another sheet, and are taken back.";
    undoably(said, () => (state.answers[input] = next.filter((old) => !isOfFormer(old))), { news: "edit" });
  } else state.answers[input] = next;
}

/** @param {Answer} given */
function add(given) {
  const input = inputOf(listOf(given.value));
  put(input, [...state.answers[input].filter((old) => !outdates(given, old)), given]);
}

/** @param {Answer} given */
export function answer(given) {
  add(given);
  changed("edit");
}

/**
 * Sets several options of the order at once. An empty value takes back what was said.
 * @param {[parameter: string, value: string][]} values
 */
export function correct(values) {
  const staying = state.answers[state.source].filter(
    (old) => !values.some(([parameter]) => parameter === old.parameter),
  );
  const given = values.filter(([, value]) => value).map(([parameter, value]) => worded(parameter, value));
  put(state.source, [...staying, ...given]);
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
    put(
      input,
      state.answers[input].filter((old) => !test(old)),
    );
  }
  changed("edit");
}

/**
 * Keeps each answer on its row when a text or a grid is edited.
 * @param {Input} input
 * @param {string[]} before its lines
 * @param {string[]} after
 */
export function followRows(input, before, after) {
  if (!state.answers[input].some(({ parameter }) => ABOUT_ROWS.includes(parameter))) return;
  const moves = movesOf(before, after);
  state.answers[input] = state.answers[input].flatMap((old) => {
    const rows = ABOUT_ROWS.includes(old.parameter) ? movedRows(old.value, moves, before.length) : old.value;
    return rows === old.value ? [old] : rows ? [worded(old.parameter, rows)] : [];
  });
}

/** Nothing that was said of a list holds for the one that takes its place. @param {Input} input */
export function forgetAll(input) {
  state.answers[input] = [];
  delete state.confirmed[input];
}
