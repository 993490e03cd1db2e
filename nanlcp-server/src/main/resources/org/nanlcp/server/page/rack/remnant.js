// Adds, corrects and removes one row of the rack.
import { complain, json, Refusal, send } from "../common/api.js";
import { ask, openForm } from "../common/dialog.js";
import { button, capital, h, select, toast } from "../common/dom.js";
import { FIGURES, figureIn, headingOf, withoutFigures } from "./winding.js";

/**
 * @typedef {object} Row
 * @property {number} key
 * @property {number} revision
 * @property {string} id
 * @property {number} length
 * @property {string} lengthText
 * @property {string} [unit]
 * @property {number} quantity
 * @property {number} reserved
 * @property {string} [material]
 * @property {string} [label]
 * @property {number} [cost]
 * @property {boolean} held
 * @property {Record<string, string>} details
 * @property {{ id: string, name: string, bar: number, bars: number }[]} plans
 */

const UNITS = ["mm", "cm", "m", "in", "ft"];

/** @param {Row} before @param {Row} after @param {() => unknown} refresh */
function putBack(before, after, refresh) {
  return send("PUT", `v1/rack/${before.key}`, before, after.revision).then(refresh, complain);
}

/** @param {Row} row @param {() => unknown} refresh */
export async function removeRemnant(row, refresh, force = false) {
  try {
    const after = await send("DELETE", `v1/rack/${row.key}?force=${force}`, undefined, row.revision);
    toast(`${row.id} is off the rack.`, () => putBack(row, after, refresh));
  } catch (failure) {
    const { status, message } = Refusal.of(failure);
    if (status !== 409 || force) complain(failure);
    else
      ask(`Remove ${row.id}?`, `${capital(message)}.`, [
        ["Remove it all the same", "", () => removeRemnant(row, refresh, true)],
      ]);
  }
  refresh();
}

/** The details' fields: those that it has, those that others have, and any that are added. @param {Record<string, string>} details @param {string[]} usual */
function detailFields(details, usual) {
  const rows = h("div", { class: "pairs", id: "remnant-details" });
  const add = (/** @type {string} */ heading) => {
    const name = h("input", { value: heading, placeholder: "Such as Heat", "aria-label": "The detail's name" });
    rows.append(name, h("input", { value: details[heading] ?? "", "aria-label": heading || "Its text" }));
    return name;
  };
  const headings = [...new Set([...Object.keys(details), ...usual])];
  (headings.length > 0 ? headings : ["Shelf"]).forEach(add);
  return {
    element: h(
      "div",
      {},
      h("p", {}, "Details"),
      rows,
      button("Add a detail", () => add("").focus(), { class: "link" }),
    ),
    values() {
      const texts = [...rows.querySelectorAll("input")].map(({ value }) => value.trim());
      return Object.fromEntries(
        texts.flatMap((text, index) => (index % 2 === 1 && text ? [[texts[index - 1], text]] : [])),
      );
    },
  };
}

/** A coil's weight and run length, each in its own unit or else in that of the others. @param {Row | null} row @param {Row[]} others */
function figureFields(row, others) {
  const fields = FIGURES.map(({ kind, title, units }) => {
    const own = row ? figureIn(row.details, kind) : undefined;
    const known = (own ?? others.map(({ details }) => figureIn(details, kind)).find(Boolean))?.unit ?? units[0];
    const id = `remnant-${kind.replace(" ", "-")}`;
    const value = h("input", { id, value: own?.value ?? "", inputmode: "decimal", placeholder: "if it is a coil" });
    const options = [...new Set([...units, known])].map(
      (symbol) => /** @type {[string, string]} */ ([symbol, symbol || "as the orders"]),
    );
    const unit = select(options, known, { id: `${id}-unit`, "aria-label": `The unit of its ${kind}` });
    return { kind, value, unit, labels: [h("label", {}, title, value), h("label", {}, "Unit", unit)] };
  });
  return {
    labels: fields.flatMap(({ labels }) => labels),
    values: () =>
      Object.fromEntries(
        fields
          .filter(({ value }) => value.value.trim())
          .map(({ kind, value, unit }) => [headingOf(kind, unit.value), value.value]),
      ),
  };
}

/**
 * @param {Row | null} row null for a new one
 * @param {import("./screen.js").Rack} rack as far as it is shown
 * @param {() => unknown} refresh
 */
export function editRemnant(row, rack, refresh) {
  const field = (
    /** @type {string} */ name,
    /** @type {unknown} */ value,
    /** @type {Record<string, string | boolean>} */ more = {},
  ) => h("input", { id: `remnant-${name}`, value: String(value ?? ""), spellcheck: "false", ...more });
  const length = field("length", row?.unit === "in" ? row.lengthText.replace('"', "") : row?.length, {
    required: true,
  });
  const known = row ? row.unit : rack.unit;
  /** @type {[string, string][]} */
  const units = UNITS.map((symbol) => [symbol, symbol]);
  const unit = select(known ? units : [["", "as the orders"], ...units], known ?? "", { id: "remnant-unit" });
  const material = field("material", row?.material, { placeholder: "any", list: "materials" });
  const [quantity, id, cost] = [
    field("quantity", row?.quantity ?? 1),
    field("id", row?.id, { placeholder: "made up" }),
    field("cost", row?.cost, { placeholder: "0" }),
  ];
  const held = h("input", { type: "checkbox", id: "remnant-held", checked: row?.held });
  const usual = rack.remnants
    .flatMap(({ details }) => Object.keys(withoutFigures(details)))
    .filter((heading) => heading !== "From");
  const details = detailFields(withoutFigures(row?.details ?? {}), [...new Set(usual)].slice(0, 6));
  const figures = figureFields(row, rack.remnants);
  const force = h("input", { type: "checkbox", id: "remnant-force" });
  const forcing = h("label", { class: "tick", hidden: true }, force, "Do it all the same");
  const labelled = (/** @type {string} */ words, /** @type {HTMLElement} */ control) => h("label", {}, words, control);
  const materials = [...new Set(rack.remnants.flatMap((other) => other.material ?? []))];
  const content = [
    h(
      "div",
      { class: "pairs" },
      labelled("Length", length),
      labelled("Unit", unit),
      labelled("Material", material),
      labelled("Quantity", quantity),
      labelled("ID", id),
      labelled("Cost of one", cost),
      ...figures.labels,
    ),
    h("datalist", { id: "materials" }, ...materials.map((value) => h("option", { value }))),
    details.element,
    h("label", { class: "tick" }, held, "Hold it back from all plans"),
    forcing,
  ];

  /** @param {object} remnant */
  async function add(remnant) {
    const name = id.value.trim();
    const twins = name ? (await json(`v1/rack?${new URLSearchParams({ find: name })}`)).remnants : [];
    if (twins.some((/** @type {Row} */ other) => other.id === name))
      throw new Refusal(400, [{ detail: `the rack has ${name} already; correct that row, or choose another ID` }]);
    await send("POST", `v1/rack?force=${force.checked}`, { remnants: [remnant] });
    toast("The remnant is on the rack.");
  }

  /** @param {Row} before @param {object} remnant */
  async function correct(before, remnant) {
    const after = await send(
      "PUT",
      `v1/rack/${before.key}?force=${force.checked}`,
      { ...before, ...remnant },
      before.revision,
    );
    toast(`${after.id} is corrected.`, () => putBack(before, after, refresh));
  }

  openForm(row ? `Correct ${row.id}` : "Add a remnant", content, row ? "Save" : "Add", async () => {
    const typed = Object.fromEntries(
      Object.entries({ length, unit, material, quantity, id, cost }).map(([name, control]) => [name, control.value]),
    );
    // As a text, a length such as 2.345 would be in doubt.
    const untouched = row && length.value === length.defaultValue ? { length: row.length } : {};
    const remnant = {
      ...typed,
      ...untouched,
      held: held.checked,
      details: { ...details.values(), ...figures.values() },
    };
    try {
      await (row ? correct(row, remnant) : add(remnant));
    } catch (failure) {
      forcing.hidden = Refusal.of(failure).status !== 409;
      throw failure;
    } finally {
      refresh();
    }
  });
}
