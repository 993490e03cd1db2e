// Where a saved plan stands, as several screens show it.
import { count, h } from "../common/dom.js";
import { barsText } from "../common/ranges.js";

/** @typedef {import("./bars.js").Summary} Summary */

/** @param {Summary} plan */
export function meter({ bars, done }) {
  return h(
    "span",
    { class: "meter" },
    h("progress", { value: String(done), max: String(bars || 1), "aria-hidden": "true" }),
    done === bars ? `All ${count(bars, "bar")} done` : `${done} of ${count(bars, "bar")} done`,
  );
}

/** What needs a re-plan. @param {Summary} plan */
export function needs({ spoiled, lacking, strays }) {
  const all = [
    spoiled > 0 && `${count(spoiled, "piece")} spoiled`,
    lacking > 0 && `${count(lacking, "remnant")} missing`,
    strays > 0 && `${count(strays, "thrown-out bar")} cut`,
  ].filter(Boolean);
  return all.length > 0 && h("b", { class: "needs" }, all.join(", "));
}

/** The letters on its sheet. @param {Summary} plan */
export function stamp({ id, version }) {
  return `Plan ${id.slice(0, 6)}${version > 1 ? `, version ${version}` : ""}`;
}

/** @param {Summary} plan */
export function savedAt({ saved }) {
  return new Date(saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** What a version means for the printed labels. @param {{ removed: number[][], added: number[][] }} [changes] */
export function changesText({ removed, added } = { removed: [], added: [] }) {
  const out = removed.length > 0 ? `Throw out the labels of ${barsText(removed)}.` : "The printed labels stay right.";
  return added.length > 0 ? `${out} New: ${barsText(added)}.` : out;
}
