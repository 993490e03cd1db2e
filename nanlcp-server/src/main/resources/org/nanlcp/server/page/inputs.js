// The order, the stock and the remnants: dropped, chosen, pasted or typed.
import { forgetAll, forgetRows } from "./answers.js";
import { button, byId, fill, h, tabs, toast, valueOf } from "./dom.js";
import { grid } from "./grid.js";
import { COLUMNS, hasRules, isFilled, isTyped } from "./request.js";
import { changed, hold, on, state } from "./state.js";

/** @typedef {"stock" | "remnants"} ListName */

const paste = /** @type {HTMLTextAreaElement} */ (byId("paste"));

/**
 * What was said of the former order no longer holds, and a job file brings rules of its own.
 * @param {import("./state.js").Source} source
 * @param {string} start the first characters
 */
function beginOrder(source, start, name = "") {
  state.source = source;
  forgetAll(source);
  // What was said of the stock was about a sheet of the former order.
  if (!state.stock.upload && !isTyped("stock")) forgetAll("stock");
  const isJob = /^\s*\[?\s*\{/.test(start) || /\.(jsonl?|ndjson|vbp|bpp)$/i.test(name);
  state.rivalRules = isJob && hasRules() ? source : null;
  state.view = "reading";
}

/**
 * @param {File} file
 * @param {ListName | "order"} target
 */
async function takeFile(file, target) {
  const upload = await hold(file).catch(() => toast(`${file.name} cannot be opened. Is it a folder?`));
  if (!upload) return;
  if (target === "order") {
    beginOrder("file", await upload.file.slice(0, 200).text(), file.name);
    state.upload = upload;
  } else {
    state[target].upload = upload;
    forgetAll(target);
    state.view = "reading";
  }
  changed("reset");
}

/** @param {string} text */
function takeText(text) {
  beginOrder("paste", text);
  state.paste = text;
  changed("reset");
  paste.focus();
}

/** @param {ListName | "order"} target */
function onChoice(target) {
  return (/** @type {Event} */ event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    // Emptied, so that the same file can be chosen again once it is mended.
    if (input.files?.[0]) takeFile(input.files[0], target).finally(() => (input.value = ""));
  };
}

/** What is typed after all was deleted is another list. @param {"paste" | "grid" | ListName} input */
function onEdit(input) {
  return () => {
    const rows = input === "paste" ? [[state.paste]] : input === "grid" ? state.grid : state[input].rows;
    if (rows.some(isFilled)) forgetRows(input);
    else forgetAll(input);
    changed("edit");
  };
}

/**
 * @param {ListName} name
 * @param {string} noun
 * @param {string[]} usual
 */
function setUpList(name, noun, usual) {
  const content = byId(name).appendChild(h("div", { tabindex: "-1" }));
  const chooser = h("input", { type: "file", id: `${name}-file`, class: "unseen", change: onChoice(name) });
  byId(name).firstElementChild?.append(
    h("label", { class: "button link" }, chooser, name === "stock" ? "From a stock list…" : "From a rack file…"),
  );
  const remove = () => {
    state[name].upload = null;
    forgetAll(name);
    changed("reset");
  };
  on(["reset"], () => {
    const { upload, rows } = state[name];
    const list = (/** @type {string} */ text) => takeFile(new File([text], `pasted ${name}`), name);
    fill(
      content,
      upload
        ? h("div", { class: "chosen-file" }, h("b", {}, upload.file.name), button("Remove", remove, { class: "link" }))
        : grid({ id: name, name: noun, headings: COLUMNS[name], usual, rows, edited: onEdit(name), list }),
    );
  });
}

/** A file that is dropped on the stock or the remnants is theirs. Anywhere else, it is the order. */
function setUpDrops() {
  const zoneOf = (/** @type {Event} */ event) => /** @type {Element} */ (event.target).closest("#stock, #remnants");
  const unmark = () => document.querySelector(".dropping")?.classList.remove("dropping");
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    unmark();
    (zoneOf(event) ?? byId(`from-${state.source}`).firstElementChild)?.classList.add("dropping");
  });
  document.addEventListener("dragleave", unmark);
  document.addEventListener("drop", (event) => {
    const files = event.dataTransfer?.files ?? [];
    if (files.length === 0) return;
    event.preventDefault();
    unmark();
    if (files.length > 1)
      toast("Drop one file at a time: the order anywhere, a stock list on Stock, a rack on Remnants.");
    else takeFile(files[0], /** @type {ListName | undefined} */ (zoneOf(event)?.id) ?? "order");
  });
}

function setUpPasting() {
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const replacesAll =
      event.target === paste && paste.selectionEnd - paste.selectionStart >= paste.value.trim().length;
    if (replacesAll) {
      beginOrder("paste", text);
      changed("view");
    } else if (!(/** @type {Element} */ (event.target).closest("input, textarea")) && !event.defaultPrevented) {
      const file = event.clipboardData?.files[0];
      event.preventDefault();
      if (text.trim()) takeText(text);
      else if (file) takeFile(file, "order");
    }
  });
  paste.addEventListener("input", (event) => {
    state.paste = valueOf(event);
    onEdit("paste")();
  });
}

export function setUpInputs() {
  const showSource = tabs(byId("sources"), (source) => {
    state.source = /** @type {import("./state.js").Source} */ (source);
    state.view = "reading";
    changed("reset");
  });
  byId("order-file").addEventListener("change", onChoice("order"));
  on(["reset"], () => {
    showSource(state.source);
    byId("order-drop").classList.toggle("filled", state.upload !== null);
    byId("order-name").textContent = state.upload?.file.name ?? "Drop a file here, or choose one";
    byId("order-hint").textContent = state.upload
      ? "Drop or choose another"
      : "Excel, OpenDocument, CSV, a typed list or a job file";
    paste.value = state.paste;
    const usual = ["", "", "", ""];
    fill(
      byId("from-grid"),
      grid({
        id: "grid",
        name: "piece",
        numbered: true,
        headings: COLUMNS.grid,
        usual,
        rows: state.grid,
        edited: onEdit("grid"),
        list: takeText,
      }),
    );
  });
  setUpList("stock", "stock", ["", "optional", "no limit", "any"]);
  setUpList("remnants", "remnant", ["", "1", "any"]);
  setUpDrops();
  setUpPasting();
}
