// A coil's weight and run length, which the rack keeps among its details.

/** @typedef {Record<string, string>} Details @typedef {"weight" | "run length"} Kind */

/** @type {{ kind: Kind, title: string, units: string[] }[]} */
export const FIGURES = [
  { kind: "weight", title: "Weight", units: ["kg", "t", "lb"] },
  { kind: "run length", title: "Run length", units: ["m", "ft"] },
];

const HEADING = /^(weight|run length)(?: \(([^()]+)\))?$/;

/** @param {Kind} kind @param {string} unit */
export function headingOf(kind, unit) {
  return unit ? `${kind} (${unit})` : kind;
}

/** @param {Details} details @param {Kind} kind */
export function figureIn(details, kind) {
  const heading = Object.keys(details).find((name) => HEADING.exec(name)?.[1] === kind);
  return heading === undefined ? undefined : { value: details[heading], unit: HEADING.exec(heading)?.[2] ?? "" };
}

/** Such as "11840 kg"; empty if there is none. @param {Details} details @param {Kind} kind */
export function figureText(details, kind) {
  const figure = figureIn(details, kind);
  return figure ? `${figure.value} ${figure.unit}`.trim() : "";
}

/** @param {Details} details @returns {Details} */
export function withoutFigures(details) {
  return Object.fromEntries(Object.entries(details).filter(([heading]) => !HEADING.test(heading)));
}
