// The fields for rules and for the search. A fold says on its outside what is set in it.
import { server } from "../common/connection.js";
import { AMOUNTS, IN_VIEW, RULES, SEARCH } from "../common/catalog.js";
import { byId, fill, h } from "../common/dom.js";
import { fieldRow } from "../common/field.js";
import { fieldValue, putField } from "./fields.js";
import { last } from "./reader.js";
import { changed, on, state } from "./state.js";

/** @typedef {import("../common/catalog.js").Field} Field */

/** @param {Field} field */
function rule(field) {
  return fieldRow(field, fieldValue(field.name), (value) => {
    putField(field.name, value);
    changed("edit");
  });
}

/** With the server's own defaults and methods. @param {Field} field */
function searchRule(field) {
  const usual = server.defaults[field.name];
  const options =
    field.name === "method" ? server.methods.map((id) => /** @type {[string, string]} */ ([id, id])) : field.options;
  return rule({ ...field, usual, options: options?.filter(([value]) => value !== usual) });
}

/**
 * @param {Field} field
 * @param {string} value
 */
function inWords(field, value) {
  const words = field.options?.find(([option]) => option === value)?.[1] ?? value;
  return field.label.toLowerCase() + (field.tick ? "" : `: ${words}`);
}

/**
 * @param {string} title
 * @param {Field[]} fields
 * @param {() => Node[]} rows
 */
function fold(title, fields, rows) {
  const set = h("span", {});
  const content = h("div", {});
  on(["reset"], () => fill(content, ...rows()));
  on(["reset", "edit"], () => {
    const named = fields.filter((field) => fieldValue(field.name).trim());
    set.textContent = named.map((field) => ` · ${inWords(field, fieldValue(field.name))}`).join("");
  });
  return h("details", { class: "fold" }, h("summary", {}, title, set), content);
}

/** Shows the fields that this order needs, its unit beside each length, and in each empty field what the file or the server puts there. */
function followReading() {
  const job = last.reading?.job;
  byId("rules")
    .querySelectorAll(".unit")
    .forEach((unit) => (unit.textContent = job?.unit ? ` (${job.unit})` : ""));
  for (const field of AMOUNTS) {
    const amount = field.name === "stockWeight" ? "weight" : "runLength";
    const named = last.causes.some((cause) => cause.parts?.some((part) => part.parameter === field.name));
    const isListed = state.stock.upload && job?.stocks?.every((stock) => stock[amount] !== undefined);
    const needed =
      named || fieldValue(field.name) || (!isListed && job?.items.some((item) => item[amount] !== undefined));
    const row = /** @type {HTMLElement} */ (byId(`field-${field.name}`).parentElement);
    row.hidden = !needed && !row.contains(document.activeElement);
  }
  for (const field of [...IN_VIEW, ...RULES].filter((each) => !fieldValue(each.name))) {
    byId(`field-${field.name}`).setAttribute("placeholder", String(job?.[field.name] ?? field.usual ?? ""));
  }
}

/** Brings a field into view, and the keyboard to it. @param {string} name */
export function focusField(name) {
  const control = byId(name === "stock" ? (state.stock.upload ? "stock-file" : "stock-0-0") : `field-${name}`);
  control.closest("details")?.setAttribute("open", "");
  control.closest(".field")?.removeAttribute("hidden");
  control.focus();
}

/**
 * @param {string} name
 * @param {string} value
 */
export function setField(name, value) {
  putField(name, value);
  changed("reset");
}

export function setUpRules() {
  const inView = h("div", { class: "in-view" });
  on(["reset"], () => fill(inView, ...[...IN_VIEW, ...AMOUNTS].map(rule)));
  const grouped = () =>
    RULES.flatMap((field, k) =>
      field.group === RULES[k - 1]?.group ? [rule(field)] : [h("h3", {}, field.heading), rule(field)],
    );
  byId("rules").append(
    inView,
    fold("Other rules", RULES, grouped),
    fold("Search", SEARCH, () => SEARCH.map(searchRule)),
  );
  on(["reset", "reading"], followReading);
}
