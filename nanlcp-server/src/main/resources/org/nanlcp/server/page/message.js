// The reader's messages name the command's flags. On the page, each becomes the control that does the same.
import { answer } from "./answers.js";
import { JOB_FIELDS, labelOf, READING, SEARCH } from "./catalog.js";
import { button, h } from "./dom.js";
import { focusField, setField } from "./rules.js";

/** Text in quotes is the user's own, and is passed over. A flag's value is quoted as for a shell, or is one word. */
const FLAG =
  /"[^"]*"|--([a-z]+(?:-[a-z]+)*)(?: ('(?:[^']|'\\'')*'|[\p{L}\d.,:|-]*[\p{L}\d]))?|the parameter (\w+)(?:, or .*)?/gu;

/** What can follow a flag without being its value. */
const PROSE = /^(or|and|both|names|sets|cannot)$/;
const PLACEHOLDER = /^(?:\w+:)?(WEIGHT|LENGTH|ROWS|COLUMN)$/;

/** @param {string} text */
export function message(text) {
  /** @type {(Node | string)[]} */
  const parts = [];
  let done = 0;
  for (const match of text.matchAll(FLAG)) {
    const [whole, flag, next = "", parameter] = match;
    const name = parameter ?? flag?.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    if (!name) continue;
    const prose = PROSE.test(next);
    const value = prose || PLACEHOLDER.test(next) ? "" : next;
    const controls = controlsFor(name, value);
    if (controls.length > 0) {
      parts.push(text.slice(done, match.index), ...controls);
      done = match.index + whole.length - (prose ? next.length + 1 : 0);
    }
  }
  return [...parts, text.slice(done)];
}

/**
 * @param {string} name
 * @param {string} value
 * @returns {(Node | string)[]}
 */
function controlsFor(name, value) {
  const link = (/** @type {string} */ words, /** @type {() => void} */ action) =>
    button(words, action, { class: "link" });
  const label = labelOf(name);
  const values = value.startsWith("'")
    ? [value.slice(1, -1).replaceAll("'\\''", "'")]
    : value.split("|").filter(Boolean);
  if (name === "stock" || name === "stockFile")
    return [link(name === "stock" ? "Stock" : "a stock list", () => focusField("stock"))];
  if (name === "partial") return [link("a partial plan", () => setField(name, "true"))];
  if (!label) return [];
  if (name === "unit" && values.length > 0)
    return values.flatMap((unit) => [" ", link(unit, () => setField(name, unit))]);
  if ([...JOB_FIELDS, ...SEARCH].some((field) => field.name === name))
    return [link(label, () => focusField(name)), value && ` ${value}`];
  if (values.length === 0)
    return [READING.some((field) => field.name === name) ? link(label, () => focusField(name)) : h("i", {}, label)];
  return values.flatMap((each) => {
    const words = `${label}: ${each.replace(/^(stock|remnants):/, "")}`;
    return [" ", link(words, () => answer({ parameter: name, value: each, words }))];
  });
}
