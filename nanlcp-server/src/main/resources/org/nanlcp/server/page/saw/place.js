// Where the sawyer is in a plan. Only the sawyer moves on, so that no tap lands on a bar that nobody has seen.
import { numbersIn, rangesOf, within } from "../common/ranges.js";
import { barAt, nextOpen, numbersOf } from "../plans/bars.js";

/**
 * @typedef {import("../plans/bars.js").Bar} Bar
 * @typedef {import("../plans/bars.js").Progress} Progress
 *
 * @typedef {object} Place
 * @property {number} bar the one in view; 0 for none
 * @property {string} mark that of this bar when it was shown
 * @property {string} fileId the version that was shown
 * @property {number[][]} known the bars of that version
 * @property {boolean} rewind whether the next bar is the first open one, since a new version may have put others first
 * @property {import("../plans/bars.js").Spoiled[]} noted what is spoiled of bars that are not done yet
 */

/** @returns {Place} */
export function blankPlace() {
  return { bar: 0, mark: "", fileId: "", known: [], rewind: false, noted: [] };
}

/** @param {Place} place @param {Bar | undefined} bar */
export function moveTo(place, bar) {
  Object.assign(place, { bar: bar?.number ?? 0, mark: bar?.group.mark ?? "" });
}

/** Goes to the next bar to cut. @param {Place} place @param {Bar[]} bars @param {Progress} progress */
export function moveOn(place, bars, { done }) {
  moveTo(place, nextOpen(bars, done, place.rewind ? 0 : place.bar));
  place.rewind = false;
}

/**
 * Takes in the plan as it is now.
 * @param {Place} place
 * @param {Bar[]} bars
 * @param {Progress} progress
 * @returns {{ lost: number, removed: number[][], added: number[][] } | null} the news of all versions since the one that
 *   was shown, with the bar in view if that is gone or changed
 */
export function catchUp(place, bars, progress) {
  const isNew = place.fileId !== "" && place.fileId !== progress.plan.fileId;
  const lost = isNew && place.bar > 0 && barAt(bars, place.bar)?.group.mark !== place.mark ? place.bar : 0;
  const before = place.known;
  if (place.fileId !== progress.plan.fileId) place.known = rangesOf(bars.flatMap((bar) => numbersIn(numbersOf(bar))));
  place.fileId = progress.plan.fileId;
  place.rewind ||= isNew;
  place.noted = place.noted.filter(({ bar }) => barAt(bars, bar) && bar !== lost && !within(progress.done, bar));
  if (lost || !barAt(bars, place.bar)) {
    place.bar = progress.last ?? 0;
    moveOn(place, bars, progress);
  }
  const without = (/** @type {number[][]} */ some, /** @type {number[][]} */ others) =>
    rangesOf(numbersIn(some).filter((bar) => !within(others, bar)));
  return isNew ? { lost, removed: without(before, place.known), added: without(place.known, before) } : null;
}

/** The bar that Undo is for: the one in view if it is done, and else the one that was done last. @param {Place} place @param {Bar[]} bars @param {Progress} progress */
export function toTakeBack(place, bars, { done, last = 0 }) {
  return [barAt(bars, place.bar), barAt(bars, last)].find((bar) => bar && within(done, bar.number));
}

/** @param {import("../plans/bars.js").Spoiled[]} all @param {Bar} bar */
export function spoiledOf(all, bar) {
  return all.filter((one) => within(numbersOf(bar), one.bar));
}
