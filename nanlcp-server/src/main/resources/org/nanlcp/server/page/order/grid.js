// A small spreadsheet. It always ends in an empty row, and takes cells that are pasted into it.
import { button, fill, h, valueOf } from "../common/dom.js";
import { isFilled } from "./request.js";

/**
 * @param {object} options
 * @param {string} options.id
 * @param {string} options.name what a row is
 * @param {boolean} [options.numbered]
 * @param {string[]} options.headings
 * @param {string[]} options.usual what an empty cell of each column means
 * @param {string[][]} options.rows changed in place
 * @param {(change: () => void, loss?: string) => void} options.edit makes each change; one that loses rows says so
 * @param {(text: string) => void} options.list takes a pasted table whose columns are better left to the reader
 */
export function grid({ id, name, numbered, headings, usual, rows, edit, list }) {
  const body = h("tbody", {});
  const cellAt = (/** @type {number} */ row, /** @type {number} */ column) =>
    body.rows[row]?.querySelectorAll("input")[column];
  const emptyRow = () => headings.map(() => "");

  function endInEmptyRow() {
    if (rows.length === 0 || isFilled(rows[rows.length - 1])) rows.push(emptyRow());
  }

  /** Rows are numbered as messages name them: the headings are row 1, and empty rows do not count. */
  function settle() {
    endInEmptyRow();
    while (body.rows.length < rows.length) body.append(line(body.rows.length));
    let number = 1;
    rows.forEach((row, index) => {
      const [first, ...others] = body.rows[index].cells;
      first.textContent = numbered && isFilled(row) ? String(++number) : "";
      /** @type {HTMLElement} */ (others[headings.length].firstChild).hidden = index === rows.length - 1;
      row.forEach(
        (_, column) => (cellAt(index, column).placeholder = isFilled(row) || index === 0 ? usual[column] : ""),
      );
    });
  }

  function redraw() {
    endInEmptyRow();
    fill(body, ...rows.map((_, index) => line(index)));
    settle();
  }

  /** @param {number} row */
  function line(row) {
    const remove = () => {
      edit(() => rows.splice(row, 1), `A row is removed: ${rows[row].filter(Boolean).join(", ")}.`);
      redraw();
      cellAt(Math.min(row, rows.length - 1), 0).focus();
    };
    return h(
      "tr",
      {},
      h("td", { class: "edge" }),
      ...headings.map((_, column) => h("td", { "data-text": rows[row][column] }, cell(row, column))),
      h("td", { class: "edge" }, button("×", remove, { "aria-label": `Remove ${name} ${row + 1}` })),
    );
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  function cell(row, column) {
    return h("input", {
      id: `${id}-${row}-${column}`,
      value: rows[row][column],
      size: "1",
      spellcheck: "false",
      "aria-label": `${headings[column]} of ${name} ${row + 1}`,
      input(event) {
        edit(() => (rows[row][column] = valueOf(event)));
        cellAt(row, column).parentElement?.setAttribute("data-text", valueOf(event));
        settle();
      },
      keydown(event) {
        const { key } = /** @type {KeyboardEvent} */ (event);
        const next = {
          Enter: cellAt(row + 1, 0),
          ArrowDown: cellAt(row + 1, column),
          ArrowUp: cellAt(row - 1, column),
        }[key];
        if (next || key === "Enter") event.preventDefault();
        next?.focus();
        next?.select();
      },
      paste: (event) => paste(/** @type {ClipboardEvent} */ (event), row, column),
    });
  }

  /**
   * @param {ClipboardEvent} event
   * @param {number} row
   * @param {number} column
   */
  function paste(event, row, column) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const table = text
      .replace(/[\r\n]+$/, "")
      .split(/\r\n?|\n/)
      .map((each) => each.split("\t"));
    if (table.length === 1 && table[0].length === 1) return;
    event.preventDefault();
    const tooWide = table.some((cells) => column + cells.length > headings.length);
    if (tooWide || (column === 0 && !rows.some(isFilled))) {
      list(text);
      return;
    }
    const overwrites = table.some((cells, down) => cells.some((_, across) => rows[row + down]?.[column + across]));
    edit(
      () => table.forEach((cells, down) => (rows[row + down] ??= emptyRow()).splice(column, cells.length, ...cells)),
      overwrites ? "The pasted cells took the place of others." : undefined,
    );
    redraw();
  }

  redraw();
  const titles = headings.map((heading) => h("th", { scope: "col" }, heading));
  const head = h("tr", {}, h("td", { class: "edge" }, numbered && "1"), ...titles, h("td", { class: "edge" }));
  const table = h("table", { class: numbered ? "grid numbered" : "grid" }, h("thead", {}, head), body);
  return {
    element: h("div", { class: "scrolling" }, table),
    /**
     * @param {string} unit that of bare lengths
     * @param {[row: number, column: number][]} faulty
     */
    annotate(unit, faulty) {
      titles[0].textContent = headings[0] + (unit && ` (${unit})`);
      body.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
      faulty.forEach(([row, column]) => cellAt(row, column)?.setAttribute("aria-invalid", "true"));
    },
  };
}
