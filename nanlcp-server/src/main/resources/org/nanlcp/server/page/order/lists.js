// What happens when an order, a stock list or a rack is brought, edited or removed. Nothing of one list holds for the next.
import { followRows, forgetAll } from "./answers.js";
import { fieldOf } from "../common/catalog.js";
import { hasRules, isFilled, isTyped } from "./request.js";
import { changed, state, undoably, uploadOf } from "./state.js";

/** @typedef {import("./state.js").Source} Source @typedef {"stock" | "remnants"} Supply */

/** @param {Source} source */
export function hasOrder(source) {
  return Boolean({ file: state.upload, paste: state.paste.trim(), grid: state.grid.some(isFilled) }[source]);
}

/**
 * @param {Source} source
 * @param {string} start its first characters; a job file brings rules of its own
 * @param {string} name
 * @param {() => void} put
 */
function takeOrder(source, start, name, put) {
  const replaces = hasOrder(source);
  const own = replaces
    ? Object.keys(state.orderFields[source]).filter((field) => state.orderFields[source][field])
    : [];
  const cleared = own.map((field) => `“${fieldOf(field)?.label}”`).join(" and ");
  const said = `${name || "The pasted text"} took the place of the order before.${cleared && ` ${cleared} went with that.`}`;
  const change = () => {
    // What was set while there was no order is meant for this one.
    if (replaces) state.orderFields[source] = {};
    else if (!hasOrder(state.source)) {
      state.orderFields = { ...state.orderFields, [state.source]: {}, [source]: state.orderFields[state.source] };
    }
    state.source = source;
    forgetAll(source);
    // What was said of the stock was about a sheet of the former order.
    if (!state.stock.upload && !isTyped("stock")) forgetAll("stock");
    const isJob = /^\s*\[?\s*\{/.test(start) || /\.(jsonl?|ndjson|vbp|bpp)$/i.test(name);
    state.rivalRules = isJob && hasRules() ? source : null;
    state.view = "reading";
    put();
  };
  undoably(said, change, { quiet: !replaces });
}

/** @param {File} file a copy @param {import("./state.js").ListName} list */
export async function takeFile(file, list) {
  if (list === "order") {
    takeOrder("file", await file.slice(0, 200).text(), file.name, () => (state.upload = uploadOf(file)));
    return;
  }
  undoably(`${file.name} took the place of the ${list} before.`, () => {
    state[list] = { rows: [], upload: uploadOf(file) };
    forgetAll(list);
    state.view = "reading";
  });
}

/** @param {string} text */
export function takeText(text) {
  takeOrder("paste", text, "", () => (state.paste = text));
}

/** @param {Supply} list */
export function removeList(list) {
  undoably(`${state[list].upload?.file.name ?? `The typed ${list}`} is removed.`, () => {
    state[list] = { rows: [], upload: null };
    forgetAll(list);
  });
}

/** A typed list's lines, as its rows are numbered. @param {"paste" | "grid" | Supply} input */
function linesOf(input) {
  if (input === "paste") return state.paste.split("\n");
  const rows = input === "grid" ? state.grid : state[input].rows;
  return ["the headings", ...rows.filter(isFilled).map((row) => row.join("\t"))];
}

/**
 * Edits a typed list. What is typed after all was deleted is another list.
 * @param {"paste" | "grid" | Supply} input
 * @param {() => void} change
 * @param {string} [loss] a sentence, if the change removes or overwrites more than a key would
 */
export function editList(input, change, loss) {
  const isOrder = input === "paste" || input === "grid";
  const edit = () => {
    const before = linesOf(input);
    const had = isOrder && hasOrder(input);
    change();
    followRows(input, before, linesOf(input));
    if (isOrder ? hasOrder(input) : state[input].rows.some(isFilled)) return;
    forgetAll(input);
    if (had) state.orderFields[input] = {};
  };
  if (loss) undoably(loss, edit, { news: "edit" });
  else {
    edit();
    changed("edit");
  }
}
