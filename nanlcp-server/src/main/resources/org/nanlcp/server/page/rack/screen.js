// The screen with the server's rack.
import { call, complain } from "../common/api.js";
import { button, count, fileButton, fill, h, onDrop, saveAs } from "../common/dom.js";
import { listing } from "../common/listing.js";
import { detailsText } from "../plans/bars.js";
import { askToImport } from "./import.js";
import { editRemnant, removeRemnant } from "./remnant.js";
import { FIGURES, figureIn, figureText, withoutFigures } from "./winding.js";

/** @typedef {import("./remnant.js").Row} Row @typedef {{ total: number, unit?: string, remnants: Row[] }} Rack */

/** @param {Row} row */
function standing({ held, plans, reserved, quantity }) {
  const links = plans.flatMap(({ id, name, bar, bars }, index) => [
    index > 0 && "; ",
    h("a", { href: `#/plans/${id}` }, name),
    `, bar ${bar}${bars > 1 ? ` and ${bars - 1} more` : ""}`,
  ]);
  if (plans.length > 0) return [reserved < quantity ? `${reserved} reserved for ` : "Reserved for ", ...links];
  return [held ? "Held back" : "Free"];
}

/** Those that some row has. @param {Rack} rack */
function figuresOf({ remnants }) {
  return FIGURES.filter(({ kind }) => remnants.some(({ details }) => figureIn(details, kind)));
}

/** @param {Row} row @param {Rack} rack @param {typeof FIGURES} figures @param {() => unknown} refresh */
function line(row, rack, figures, refresh) {
  return h(
    "tr",
    { class: (row.held || row.reserved === row.quantity) && "taken" },
    h("td", {}, h("b", {}, row.id), row.label && h("small", {}, row.label)),
    h("td", {}, row.material ?? h("i", { class: "muted" }, "any")),
    h("td", { class: "number" }, `${row.quantity === 1 ? "" : `${row.quantity} × `}${row.lengthText}`),
    ...figures.map(({ kind }) => h("td", { class: "number" }, figureText(row.details, kind))),
    h("td", {}, detailsText(Object.entries(withoutFigures(row.details)).filter(([, text]) => text !== row.id))),
    h("td", {}, ...standing(row)),
    h(
      "td",
      { class: "number" },
      button("Correct", () => editRemnant(row, rack, refresh), {
        id: `correct-${row.key}`,
        "aria-label": `Correct ${row.id}`,
      }),
      " ",
      button("Remove", () => removeRemnant(row, refresh), {
        id: `remove-${row.key}`,
        "aria-label": `Remove ${row.id}`,
      }),
    ),
  );
}

/** @param {string} extension @param {string} title */
function exportButton(extension, title) {
  const save = () =>
    call(`v1/rack.${extension}`)
      .then(async (reply) => saveAs(await reply.blob(), `rack.${extension}`))
      .catch(complain);
  return button(h("b", {}, title), save);
}

/** @param {HTMLElement} host @param {AbortSignal} left */
export function showRack(host, left) {
  /** @type {Rack} */
  let rack = { total: 0, remnants: [] };
  const list = listing({
    label: "Find by id, material, length or shelf",
    path: () => "v1/rack?offset=0",
    left,
    /** @param {Rack} found @param {string} words @returns {HTMLElement[]} */
    draw(found, words) {
      rack = found;
      if (found.total === 0) {
        const none = words
          ? "No such remnant."
          : "The rack is empty. Import its list, or add a remnant. The offcut of each done bar comes here by itself.";
        return [h("p", { class: "empty muted" }, none)];
      }
      const figures = figuresOf(found);
      const numeric = ["Length", ...figures.map(({ title }) => title)];
      const headings = ["ID", "Material", ...numeric, "Details", "Standing", ""].map((text) =>
        h(text ? "th" : "td", { class: numeric.includes(text) && "number" }, text),
      );
      return [
        h("p", { class: "muted", id: "rack-total" }, count(found.total, "row")),
        h(
          "table",
          { class: "list" },
          h("thead", {}, h("tr", {}, ...headings)),
          h("tbody", {}, ...found.remnants.map((row) => line(row, found, figures, list.refresh))),
        ),
      ];
    },
  });
  const bring = (/** @type {File} */ file) => askToImport(file, list.refresh);
  const tools = h(
    "div",
    { class: "tools" },
    button("Add a remnant", () => editRemnant(null, rack, list.refresh), { id: "add-remnant", class: "primary" }),
    fileButton("Import…", "rack-file", bring),
    h(
      "details",
      { class: "menu" },
      h("summary", { id: "rack-download" }, "Export"),
      h("div", {}, exportButton("xlsx", "Excel workbook"), exportButton("csv", "CSV")),
    ),
  );
  fill(
    host,
    h("div", { class: "title" }, h("h2", {}, "The rack"), tools),
    h("div", { class: "finder" }, list.search),
    list.element,
  );
  onDrop(left, bring);
}
