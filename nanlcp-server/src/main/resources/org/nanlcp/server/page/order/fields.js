// The values of the rules, and the unit that their lengths and the typed stock's are in.
import { JOB_FIELDS, OF_ONE_ORDER } from "../common/catalog.js";
import { state } from "./state.js";

/** Lists are mostly written in these, so bare lengths that were entered for no unit are taken to be in them. */
const USUAL_UNITS = ["mm", "in"];
const UNITS = [...USUAL_UNITS, "cm", "m", "ft"];

/** @param {string} name */
function holderOf(name) {
  return OF_ONE_ORDER.includes(name) ? state.orderFields[state.source] : state.fields;
}

/** @param {string} name */
export function fieldValue(name) {
  return holderOf(name)[name] ?? "";
}

/** @param {string} name @param {string} value */
export function putField(name, value) {
  holderOf(name)[name] = value;
}

/** Each length that names no unit and is not 0, with the way to change it. */
function bareLengths() {
  const rules = JOB_FIELDS.filter(({ isLength }) => isLength).map(({ name, label }) => ({
    label: label.toLowerCase(),
    text: fieldValue(name),
    put: (/** @type {string} */ text) => putField(name, text),
  }));
  const cells = /** @type {const} */ (["stock", "remnants"]).flatMap((list) =>
    (state[list].upload ? [] : state[list].rows).map((row) => ({
      label: list === "stock" ? "stock" : "remnant",
      text: row[0],
      put: (/** @type {string} */ text) => (row[0] = text),
    })),
  );
  return [...cells, ...rules].filter(({ text }) => /^[\d\s.,/]+$/.test(text) && /[1-9]/.test(text));
}

/**
 * Notes the order's unit. If the bare lengths were entered for another, they would change their meaning unseen, and it
 * returns what to ask about instead.
 * @param {string | undefined} unit
 */
export function unitDoubt(unit) {
  if (!unit || !UNITS.includes(unit)) return null;
  const lengths = bareLengths();
  const former = state.lengthsIn || (USUAL_UNITS.includes(unit) ? unit : unit === "ft" ? "in" : "mm");
  if (lengths.length > 0 && former !== unit)
    return { former, unit, lengths: lengths.map(({ label, text }) => `${label} ${text.trim()}`) };
  state.lengthsIn = unit;
  return null;
}

/**
 * Says which unit the bare lengths are in. If that is not the order's, each now names it.
 * @param {string} meant
 * @param {string} ofOrder
 */
export function settleUnit(meant, ofOrder) {
  if (meant !== ofOrder) bareLengths().forEach(({ text, put }) => put(`${text.trim()} ${meant}`));
  state.lengthsIn = ofOrder;
}
