// What the planner has said about how to read each input.
import { ROLES } from "./catalog.js";
import { changed, state } from "./state.js";

/**
 * @typedef {import("./state.js").Input} Input
 * @typedef {import("./state.js").Answer} Answer
 * @typedef {import("./reader.js").Column} Column
 */

const ABOUT_ROWS = ["skipRows", "keepRows"];

/** A value for a list of stock or remnants begins with that list's name. @param {string} value */
function inputOf(value) {
  return /** @type {Input} */ (/^(stock|remnants):/.exec(value)?.[1] ?? state.source);
}

/** @param {string} input */
export function prefixOf(input) {
  return input === "order" ? "" : `${input}:`;
}

/** Rows add to those named before; any other answer replaces the last of its kind. @param {Answer} given */
export function answer(given) {
  const input = inputOf(given.value);
  const outdated = (/** @type {Answer} */ old) =>
    ABOUT_ROWS.includes(given.parameter)
      ? ABOUT_ROWS.includes(old.parameter) && old.value === given.value
      : old.parameter === given.parameter;
  state.answers[input] = [...state.answers[input].filter((old) => !outdated(old)), given];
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

/**
 * Gives a column a role, or none. If another column had that role alone, the two change places.
 * @param {Column} column
 * @param {string} role
 * @param {Column[]} all those of its table
 */
export function assign(column, role, all) {
  const prefix = prefixOf(column.input);
  const input = inputOf(prefix);
  const say = (
    /** @type {string} */ parameter,
    /** @type {string} */ label,
    /** @type {Column[]} */ columns,
    /** @type {string} */ ifEmpty,
  ) => {
    const value = columns.map((each) => each.reference).join(",") || ifEmpty;
    const words = `${label}: ${columns.map((each) => each.heading || `column ${each.number}`).join(", ") || "no column"}`;
    state.answers[input] = state.answers[input].filter((old) => old.parameter !== parameter);
    if (value) state.answers[input].push({ parameter, value: prefix + value, words });
  };
  const holders = (/** @type {string} */ name) => all.filter((other) => other !== column && other.roles.includes(name));
  const rival = role && !ROLES[role].several ? holders(role).slice(0, 1) : [];

  for (const former of column.roles.filter((name) => name !== role)) {
    const { parameter, label, several } = ROLES[former] ?? {};
    const canBeNone = several || (former === "quantity" && !["weight", "runLength"].includes(role));
    if (parameter) say(parameter, label, several ? holders(former) : rival, canBeNone ? "none" : "");
  }
  // A column that counts pieces would beat the weight or run length, and the other way round.
  const amounts = ["quantity", "weight", "runLength"];
  if (amounts.includes(role) && column.input === "order" && rival.length === 0) {
    amounts.forEach((name) => say(ROLES[name].parameter ?? "", "", [], ""));
  }
  const named =
    state.answers[input]
      .find((old) => old.parameter === "skipColumns")
      ?.value.slice(prefix.length)
      .split(",") ?? [];
  const skipped = all.filter((other) => (other === column ? !role : named.includes(other.reference)));
  say("skipColumns", "Not used", skipped, "");
  if (role) {
    const { parameter = "", label, several } = ROLES[role];
    say(
      parameter,
      label,
      all.filter((other) => other === column || (several && other.roles.includes(role))),
      "",
    );
  }
  rival.forEach((other) => (other.roles = column.roles));
  column.roles = role ? [role] : [];
  changed("edit");
}
