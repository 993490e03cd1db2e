// Sets of numbers as the server writes them, such as [[1, 4], [9, 9]].

/** @typedef {number[][]} Ranges */

/** @param {Iterable<number>} numbers @returns {Ranges} */
export function rangesOf(numbers) {
  /** @type {Ranges} */
  const ranges = [];
  for (const number of [...new Set(numbers)].sort((one, other) => one - other)) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return ranges;
}

/** @param {Ranges} ranges @param {number} number */
export function within(ranges, number) {
  return ranges.some(([first, last]) => first <= number && number <= last);
}

/** Such as "1-4, 9". @param {Ranges} ranges */
export function rangesText(ranges, between = ", ") {
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(between);
}

/** Such as "bars 1-4, 9". @param {Ranges} ranges */
export function barsText(ranges, noun = "bar") {
  if (ranges.length === 0) return `no ${noun}`;
  return `${noun}${ranges.length === 1 && ranges[0][0] === ranges[0][1] ? "" : "s"} ${rangesText(ranges)}`;
}

/** @param {Ranges} ranges */
export function numbersIn(ranges) {
  return ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

/** Reads such as "4,7-9". @param {string} text @returns {Ranges} */
export function parseRanges(text) {
  return text
    .split(",")
    .map((range) => range.split("-").map(Number))
    .map(([first, last = first]) => [first, last]);
}
