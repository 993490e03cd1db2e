// The form for the rarer ways to correct a reading. Nothing in it counts before Apply, so no half-typed value does.
import { READING } from "../common/catalog.js";
import { fill, h } from "../common/dom.js";
import { fieldRow } from "../common/field.js";
import { correct } from "./answers.js";
import { last } from "./reader.js";
import { keyOf } from "./request.js";

import { state } from "./state.js";

const [rows, notes] = [h("div", {}), h("div", {})];
const apply = h("button", { id: "apply-corrections", disabled: true }, "Apply");

/** What is typed and not applied yet. @type {Map<string, string>} */
const typed = new Map();

let drawn = { order: "", values: "" };

/** @param {string} name */
function inForce(name) {
  return state.answers[state.source]
    .filter(({ parameter }) => parameter === name)
    .map(({ value }) => value)
    .join();
}

/** @param {Event} event */
function submit(event) {
  event.preventDefault();
  const values = [...typed].filter(([name, value]) => value !== inForce(name));
  typed.clear();
  apply.disabled = true;
  correct(values);
}

function update() {
  const now = { order: keyOf("order"), values: JSON.stringify(READING.map(({ name }) => inForce(name))) };
  if (now.order !== drawn.order) typed.clear();
  if (now.order !== drawn.order || (now.values !== drawn.values && typed.size === 0)) {
    const row = (/** @type {import("../common/catalog.js").Field} */ field) =>
      fieldRow(field, inForce(field.name), (value) => {
        typed.set(field.name, value.trim());
        apply.disabled = false;
      });
    fill(rows, ...READING.map(row));
    drawn = now;
  }
  apply.disabled = typed.size === 0;
  fill(notes, ...(last.reading?.notes ?? []).map((note) => h("p", { class: "muted" }, note)));
}

export const corrections = {
  element: h(
    "details",
    { class: "fold", id: "corrections" },
    h("summary", {}, "Other corrections to the reading"),
    h("form", { submit, autocomplete: "off" }, rows, h("p", { class: "apply" }, apply)),
    notes,
  ),
  update,
};
