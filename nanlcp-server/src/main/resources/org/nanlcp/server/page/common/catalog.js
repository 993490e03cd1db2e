// The table of options, and where on the page each stands.

/**
 * @typedef {object} Field
 * @property {string} name the parameter
 * @property {string} flag
 * @property {string} label
 * @property {string} help
 * @property {string} scope who takes its value
 * @property {string} group
 * @property {string} heading the group's
 * @property {boolean} repeatable whether its values add up
 * @property {boolean} onPage
 * @property {boolean} isLength
 * @property {boolean} tick
 * @property {string} [usual] what an empty field means
 * @property {[string, string][]} [options]
 */

/** @type {Field[]} */
const ALL = await (await fetch("page/options.json")).json();

/** @param {string} name */
export function fieldOf(name) {
  return ALL.find((field) => field.name === name);
}

const SHOWN = ALL.filter((field) => field.onPage);
const OF_JOB = SHOWN.filter((field) => field.scope === "field");

export const IN_VIEW = SHOWN.filter(
  (field) => (OF_JOB.includes(field) && field.group === "basics") || field.name === "unit",
);

/** These come into view for an order that needs them. */
export const AMOUNTS = SHOWN.filter((field) => field.scope === "hint" && field.group === "supply");

export const RULES = OF_JOB.filter((field) => !IN_VIEW.includes(field));
export const SEARCH = SHOWN.filter((field) => field.scope === "search");

/** Hints about one order, which go when another order comes. */
export const READING = SHOWN.filter((field) => field.group === "reading" && !IN_VIEW.includes(field));

export const JOB_FIELDS = [...IN_VIEW, ...AMOUNTS, ...RULES];

/** These are said of one order, and go with it. The other fields stay for the next. */
export const OF_ONE_ORDER = ["unit", "partial"];
