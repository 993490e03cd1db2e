// Brings a file onto the rack. How it was read, and what would change, is shown before anything does.
import { complain, json, Refusal, send } from "../common/api.js";
import { answerChips, causeCards, sentence } from "../common/causes.js";
import { closeDialog, openDialog } from "../common/dialog.js";
import { button, capital, copyOf, count, h, toast } from "../common/dom.js";
import { detailsText } from "../plans/bars.js";

/**
 * @typedef {object} Trial
 * @property {number} revision
 * @property {number} added
 * @property {number} changed
 * @property {number} removed
 * @property {string[]} objections
 * @property {string[]} warnings
 * @property {string} how
 * @property {import("../common/api.js").Cause[]} diagnostics
 * @property {{ row: string, text: string, reason: string }[]} leftOut
 * @property {Partial<import("./remnant.js").Row>[]} remnants
 */

const MOST_SHOWN = 200;

/** @param {Trial} trial */
function outcome({ added, changed, removed }) {
  const all = [
    added > 0 && `${count(added, "row")} added`,
    changed > 0 && `${changed} corrected`,
    removed > 0 && `${removed} removed`,
  ];
  return all.filter(Boolean).join(", ") || "Nothing changes";
}

/** @param {Trial} trial */
function rowsOf({ remnants }) {
  const line = (/** @type {"th" | "td"} */ tag, /** @type {unknown[]} */ cells) =>
    h("tr", {}, ...cells.map((cell) => h(tag, {}, String(cell ?? ""))));
  const rows = remnants
    .slice(0, MOST_SHOWN)
    .map(({ id, material, length, unit = "", quantity, held, details = {} }) =>
      line("td", [
        id,
        material ?? "any",
        `${length} ${unit}`,
        `${quantity}${held ? ", held back" : ""}`,
        detailsText(details),
      ]),
    );
  return h(
    "div",
    { class: "preview", tabindex: "0" },
    h(
      "table",
      { class: "rows" },
      h("thead", {}, line("th", ["ID", "Material", "Length", "Quantity", "Details"])),
      h("tbody", {}, ...rows),
    ),
    remnants.length > MOST_SHOWN && h("p", { class: "muted" }, `and ${remnants.length - MOST_SHOWN} more rows`),
  );
}

/** @param {File} original @param {() => unknown} refresh */
export async function askToImport(original, refresh) {
  const file = await copyOf(original);
  if (!file) return;
  /** @type {import("../common/api.js").Choice[]} */
  let answers = [];

  /** Nothing is imported on an assumption: each comes back as a question. @param {string} method @param {string} more @param {number} [revision] */
  const post = (method, more, revision) => {
    const query = new URLSearchParams([
      ["name", file.name],
      ["strict", "true"],
      ...answers.map(({ parameter, value }) => [parameter, value]),
    ]);
    const headers = {
      "Content-Type": "application/octet-stream",
      ...(revision !== undefined && { "If-Match": `"${revision}"` }),
    };
    return json(`v1/rack?${query}&${more}`, { method, headers, body: file });
  };

  /** @param {string} method @param {Trial} trial */
  async function carryOut(method, trial) {
    closeDialog();
    try {
      const before = await json("v1/rack");
      const after = await post(method, `force=${trial.objections.length > 0}`, trial.revision);
      toast(`${outcome(after)}.`, () => send("PUT", "v1/rack", before, after.revision).then(refresh, complain));
    } catch (failure) {
      if (Refusal.of(failure).status === 412)
        show("The rack has changed meanwhile, so nothing was imported. This is what would happen now.");
      else complain(failure);
    }
    refresh();
  }

  /** @param {string} method @param {string} words @param {Trial} trial */
  const offer = (method, words, trial) =>
    button(
      [
        h("b", {}, words),
        h("small", {}, outcome(trial)),
        ...trial.warnings.map((warning) => h("small", { class: "bad" }, capital(warning))),
        trial.objections.length > 0 && h("small", { class: "bad" }, `But ${trial.objections.slice(0, 3).join("; ")}`),
      ],
      () => carryOut(method, trial),
      { id: `import-${method.toLowerCase()}` },
    );

  /** @param {typeof answers} next */
  const answer = (next) => {
    answers = next;
    show();
  };

  /** @param {Trial} adding @param {Trial} replacing */
  const reading = (adding, replacing) => [
    h("p", { class: "muted" }, adding.how),
    ...adding.diagnostics.map((cause) => h("p", { class: "notice" }, h("b", {}, "Check: "), sentence(cause))),
    ...adding.leftOut
      .slice(0, MOST_SHOWN)
      .map(({ row, text, reason }) =>
        h("p", { class: "notice" }, h("b", {}, `Row ${row} is left out: `), `${text} (${reason})`),
      ),
    h("h3", {}, `It has ${count(adding.remnants.length, "row")}`),
    rowsOf(adding),
    h(
      "div",
      { class: "choices" },
      offer("POST", "Add to the rack", adding),
      outcome(replacing) !== outcome(adding) && offer("PUT", "Replace the rack", replacing),
    ),
  ];

  async function show(news = "") {
    const content = await post("POST", "trial")
      .then(async (adding) => reading(adding, await post("PUT", "trial")))
      .catch((failure) => causeCards(Refusal.of(failure).causes, (choice) => answer([...answers, choice])));
    const cancel = h("div", { class: "tools" }, button("Cancel", closeDialog));
    openDialog(
      `Import ${file?.name}`,
      [news && h("p", { class: "notice bad" }, news), answerChips(answers, answer), ...content, cancel],
      "wide",
    );
  }

  await show();
}
