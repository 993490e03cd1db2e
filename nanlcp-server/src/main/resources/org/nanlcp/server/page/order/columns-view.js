// Each column with its role, the dialog that changes one, and what that did to the others.
import { assign } from "./answers.js";
import { button, byId, fill, h } from "../common/dom.js";
import { firstRolesOf, last } from "./reader.js";
import { hasOwnHeadings } from "./request.js";
import { areRivals, claimOf, inWords, isAbout, ROLES, rolesFor } from "./roles.js";
import { inputOf, on, state } from "./state.js";

/** @typedef {import("./reader.js").Column} Column */

export const OF_LIST = { order: "", stock: " of the stock list", remnants: " of the rack" };

const dialog = /** @type {HTMLDialogElement} */ (byId("role-dialog"));

/** @param {Column} column */
function nameOf(column) {
  return column.heading || `Column ${column.number}`;
}

/** @param {Column} column */
function tableOf(column) {
  return last.columns.filter(({ input, table }) => input === column.input && table === column.table);
}

/** While a list cannot be read, its columns are those of an earlier reading, and the roles given since beat theirs. @param {Column} column */
function rolesOf(column) {
  if (last.reading?.columns.includes(column)) return column.roleKeys;
  const given = state.answers[inputOf(column.input)].filter(({ parameter }) => parameter === "role");
  const own = given.filter((one) => isAbout(one, column)).flatMap((one) => claimOf(one)?.role ?? []);
  const taken = (/** @type {string} */ role) => given.some((one) => areRivals(role, claimOf(one)?.role ?? "", false));
  return own.length > 0 ? own : column.roleKeys.filter((role) => !taken(role));
}

/** Its role at first, if it has another now that the planner did not give it. @param {Column} column */
function changedFrom(column) {
  const before = inWords(firstRolesOf(column));
  const given = state.answers[inputOf(column.input)].some(
    (one) => isAbout(one, column) && (one.table ?? column.table) === column.table,
  );
  return given || before === inWords(rolesOf(column)) ? "" : before;
}

/** A choice counts only when its button is pressed, so no key applies one on the way to another. @param {Column} column */
function askForRole(column) {
  const offer = (/** @type {string} */ key) => {
    const roles = key.split(",");
    const rival = tableOf(column).find(
      (other) => other !== column && rolesOf(other).some((held) => roles.includes(held) && !ROLES[held].several),
    );
    const choose = () => {
      dialog.close();
      assign(column, roles, tableOf(column));
    };
    const present = ROLES[key].label === inWords(rolesOf(column));
    const help = rival ? `In place of “${nameOf(rival)}”` : ROLES[key].help;
    return button([h("b", {}, ROLES[key].label), h("small", {}, help)], choose, {
      "aria-current": present ? "true" : undefined,
    });
  };
  fill(
    dialog,
    h("h2", { id: "role-title" }, `What is “${nameOf(column)}”${OF_LIST[column.input]}?`),
    h("p", { class: "muted" }, column.examples.join(" · ")),
    h("div", { class: "roles" }, ...rolesFor(column.input).map(offer)),
    button("Cancel", () => dialog.close()),
  );
  dialog.showModal();
  /** @type {HTMLElement | null} */ (dialog.querySelector("[aria-current]"))?.focus();
}

/**
 * @param {Column} column
 * @param {number} index among those of its list
 */
function card(column, index) {
  const role = inWords(rolesOf(column));
  const before = changedFrom(column);
  const used = rolesOf(column).some((key) => key !== "detail" && key !== "skip");
  return h(
    "div",
    { class: `column${used ? "" : " unused"}${before && " changed"}` },
    button(role, () => askForRole(column), {
      id: `role-${column.input}-${index}`,
      "aria-label": `${role}: the role of ${nameOf(column)}${OF_LIST[column.input]}`,
      "aria-haspopup": "dialog",
    }),
    h("b", {}, nameOf(column)),
    before && h("i", {}, `was ${before}`),
    ...column.examples.map((example) => h("small", { title: example }, example)),
  );
}

function listed() {
  return last.columns.filter(({ input }) => !hasOwnHeadings(input));
}

/** @param {boolean} ofOrder or else of the stock list and the rack */
export function columns(ofOrder) {
  const shown = listed().filter(({ input }) => (input === "order") === ofOrder);
  const titleOf = (/** @type {Column} */ column) =>
    `Columns${OF_LIST[column.input]}${column.table && `, from ${column.table}`}`;
  return [...new Set(shown.map(titleOf))].map((title, index) => {
    const own = shown.filter((column) => titleOf(column) === title);
    const ofList = shown.filter(({ input }) => input === own[0].input);
    return h(
      "div",
      {},
      h("h3", {}, title, index === 0 && h("small", {}, "If a role is wrong, choose another.")),
      h("div", { class: "columns" }, ...own.map((column) => card(column, ofList.indexOf(column)))),
    );
  });
}

/** Names each column whose role followed from a change to something else. */
export function changedColumns() {
  const changes = listed()
    .filter(changedFrom)
    .map(
      (column) =>
        `“${nameOf(column)}”${OF_LIST[column.input]} was ${changedFrom(column)}, and is now ${inWords(rolesOf(column))}`,
    );
  return (
    changes.length > 0 &&
    h("p", { class: "notice", id: "changed-columns" }, h("b", {}, "Also changed: "), `${changes.join("; ")}.`)
  );
}

export function setUpColumns() {
  // It asks about a column of the former list.
  on(["reset"], () => dialog.close());
}
