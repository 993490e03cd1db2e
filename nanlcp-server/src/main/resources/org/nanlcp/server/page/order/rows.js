// Follows the rows of a list through an edit, so that what was said of a row stays with it.
import { numbersIn, parseRanges, rangesOf, rangesText } from "../common/ranges.js";

/**
 * Where each line has gone, counted from 0. A line that is edited or split stays itself; one that is deleted goes nowhere.
 * @param {string[]} before
 * @param {string[]} after
 * @returns {(line: number) => number[]}
 */
export function movesOf(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [old, now] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  const free = new Set(now.keys());
  const found = old.map((text) => {
    const index = [...free].find((other) => now[other] === text);
    return index !== undefined && free.delete(index) ? [index] : [];
  });
  const lost = [...found.keys()].filter((index) => found[index].length === 0);
  const left = [...free];
  if (lost.length === left.length) lost.forEach((index, turn) => (found[index] = [left[turn]]));
  else if (lost.length === 1 && left.map((index) => now[index]).join("") === old[lost[0]]) found[lost[0]] = left;
  return (line) => {
    if (line < head) return [line];
    if (line >= head + old.length) return [line + after.length - before.length];
    return found[line - head].map((index) => head + index);
  };
}

/**
 * Rows as an option names them, such as "stock:4,7-9", after an edit; empty if none of them is left.
 * @param {string} rows
 * @param {(line: number) => number[]} moves
 * @param {number} lines how many the list had
 */
export function movedRows(rows, moves, lines) {
  const [, prefix = "", ranges] = /^(stock:|remnants:)?(.*)$/s.exec(rows) ?? [];
  if (!/^[\d\s,-]+$/.test(ranges)) return rows;
  const numbers = numbersIn(parseRanges(ranges).map(([first, last]) => [first, Math.min(last, lines)]));
  const moved = numbers.filter((row) => row > 0).flatMap((row) => moves(row - 1).map((line) => line + 1));
  return moved.length === 0 ? "" : prefix + rangesText(rangesOf(moved), ",");
}
