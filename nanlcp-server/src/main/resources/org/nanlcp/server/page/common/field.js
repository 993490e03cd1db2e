// A field of a form, as the table of options describes it.
import { h, select, valueOf } from "./dom.js";

/** @typedef {import("./catalog.js").Field} Field */

/** The words for no choice. A default that can also be chosen stands in the list by its own words. @param {Field} field */
function unset({ usual = "as detected", options = [] }) {
  return options.some(([value]) => value === usual) ? "as usual" : usual;
}

/**
 * A label, a control and a line of help.
 * @param {Field} field
 * @param {string} value
 * @param {(value: string) => void} set
 */
export function fieldRow(field, value, set, id = `field-${field.name}`) {
  const common = { id, "aria-describedby": `${id}-help` };
  const control = field.tick
    ? h("input", {
        ...common,
        type: "checkbox",
        checked: value === "true",
        change: (event) => set(/** @type {HTMLInputElement} */ (event.target).checked ? "true" : ""),
      })
    : field.options
      ? select([["", unset(field)], ...field.options], value, {
          ...common,
          change: (event) => set(valueOf(event)),
        })
      : h("input", {
          ...common,
          value,
          placeholder: field.usual,
          spellcheck: "false",
          input: (event) => set(valueOf(event)),
        });
  return h(
    "div",
    { class: "field" },
    h("label", { for: id }, field.label, field.isLength && h("span", { class: "unit" })),
    control,
    h("small", { id: `${id}-help` }, field.help),
  );
}
