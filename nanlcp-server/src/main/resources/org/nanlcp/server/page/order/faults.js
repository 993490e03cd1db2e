// Finds the cells of a grid that an error is about.
import { parseRanges } from "../common/ranges.js";
import { COLUMNS, GRID_FILES, isFilled } from "./request.js";
import { state } from "./state.js";

/**
 * @param {"grid" | "stock" | "remnants"} input
 * @param {import("../common/api.js").Cause[]} causes
 * @returns {[row: number, column: number][]}
 */
export function faultyCells(input, causes) {
  const all = input === "grid" ? state.grid : state[input].rows;
  const filled = [...all.keys()].filter((row) => isFilled(all[row]));
  const cells = filled.flatMap((row) => all[row].map((_, column) => /** @type {[number, number]} */ ([row, column])));
  return causes.flatMap(({ file, setting, detail, choices = [] }) => {
    const words = detail.split(/[\s;]+/);
    // Plain stock is sent as values, and its errors quote the one that is wrong.
    if (input === "stock" && setting === "stock") {
      const isQuoted = (/** @type {string} */ text) =>
        text && (detail.includes(`"${text}"`) || words[words.indexOf("is") + 1] === text);
      return cells.filter(([row, column]) => isQuoted(all[row][column].trim()));
    }
    if (!file?.startsWith(GRID_FILES[input])) return [];
    const rows = choices
      .filter(({ parameter }) => parameter === "skipRows")
      .flatMap(({ value }) => parseRanges(value.replace(/^\w+:/, "")))
      .flatMap(([first, last]) => filled.slice(first - 2, last - 1));
    const column = COLUMNS[input].findIndex((heading) => detail.includes(`(${heading})`));
    return cells.filter(([row, own]) => rows.includes(row) && (column < 0 || own === column));
  });
}
