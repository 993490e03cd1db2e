// One bar as the sawyer needs it: what to fetch, each cut in order, and what to do with the rest.
import { capital, h } from "../common/dom.js";
import { barsText, within } from "../common/ranges.js";
import { detailsOf, detailsText, nounOf, numbersOf, piecesOf } from "../plans/bars.js";
import { withoutFigures } from "../rack/winding.js";

/**
 * @typedef {import("../plans/bars.js").Bar} Bar
 * @typedef {import("../plans/bars.js").Piece} Piece
 * @typedef {import("../plans/bars.js").Progress} Progress
 */

/** @param {Bar} bar */
export function titleOf(bar) {
  return capital(barsText(numbersOf(bar), nounOf(bar.group.stock)));
}

/** @param {Progress} progress @param {number} bar @param {number | "offcut"} piece */
export function spoilOf({ spoiled }, bar, piece) {
  return spoiled.find((one) => one.bar === bar && one.piece === piece);
}

/** The rack knows better than the plan where a remnant lies by now. @param {Bar} bar @param {Progress} progress */
function fetching({ number, group }, progress) {
  const { stock, material, bundle, trim } = group;
  const onRack = progress.fetch[number];
  const name = [...new Set(onRack ? [onRack.id, onRack.label] : [stock.name])].filter(Boolean).join(", ");
  const all = onRack?.details ?? stock.details;
  const details = Object.entries(stock.coil ? withoutFigures(all) : all).filter(
    ([, text]) => text !== name && text !== material,
  );
  const size = [bundle > 1 && `${bundle} ×`, stock.text, material].filter(Boolean).join(" ");
  const what = stock.coil
    ? [h("b", {}, name || size), [name && size, stock.amount].filter(Boolean).join(", ")]
    : [h("b", {}, size), stock.remnant ? `Remnant ${name}` : `Full length ${name}`];
  return h(
    "section",
    { class: "fetch", id: "fetch" },
    h("h3", {}, "Fetch"),
    h("p", {}, what[0], " ", what[1]),
    details.length > 0 && h("p", { class: "where" }, detailsText(details)),
    within(progress.lacking, number) &&
      h(
        "p",
        { class: "notice bad" },
        h("b", {}, "This remnant is no longer on the rack. "),
        "Leave this bar, and ask the office to re-plan.",
      ),
    trim && h("p", { class: "trim" }, `Trim ${trim} first.`),
  );
}

/** What the slitter does beside the strips. @param {Bar} bar @param {Bar | undefined} sameAs the coil before, if it has the same setup */
function setup({ group: { stock, setup: number, crossCut } }, sameAs) {
  const knives = sameAs ? `Same setup as ${titleOf(sameAs).toLowerCase()}` : "New setup";
  const says = [
    stock.coil && number !== undefined && knives,
    crossCut !== undefined && `Cross-cut into ${crossCut} equal parts`,
  ].filter(Boolean);
  return (
    says.length > 0 &&
    h(
      "section",
      { class: "setup", id: "setup" },
      h("h3", {}, "Setup"),
      ...says.map((text) => h("p", {}, h("b", {}, text))),
    )
  );
}

/** Pieces in a row that are alike, each with the first and the last of its positions. @param {Piece[]} pieces */
function runsOf(pieces) {
  /** @type {Piece[][]} */
  const runs = [];
  for (const piece of pieces) {
    if (runs.at(-1)?.[0].part === piece.part) runs.at(-1)?.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** @param {Piece[]} run @param {Bar} bar @param {Progress} progress @param {number | "offcut"} scanned */
function cut(run, bar, progress, scanned) {
  const [{ part, position: first }, last] = [run[0], run[run.length - 1].position];
  const { angles, others } = detailsOf(part);
  const spoiled = run.filter((piece) => spoilOf(progress, piece.bar, piece.position)).length;
  const cuts = last - first + 1;
  return h(
    "tr",
    { class: run.some(({ position }) => position === scanned) && "scanned" },
    h("td", { class: "place" }, cuts === 1 ? String(first) : `${first}–${last}`),
    h("td", { class: "length" }, cuts > 1 && h("span", {}, `${cuts} × `), part.text),
    h(
      "td",
      { class: "angles" },
      ...angles.map(([heading, text]) => h("span", {}, h("b", {}, text), h("small", {}, heading))),
    ),
    h(
      "td",
      { class: "part" },
      h("b", {}, part.id, bar.group.bundle > 1 && ` (${run.length})`),
      part.amount && h("span", { class: "amount" }, part.amount + (cuts > 1 ? " each" : "")),
      spoiled > 0 && h("strong", {}, run.length > 1 ? `${spoiled} spoiled` : "Spoiled"),
      h("small", {}, detailsText(others)),
    ),
  );
}

/** @param {Bar} bar @param {Progress} progress */
function rest({ number, group }, progress) {
  const { restText, offcut, offcutPrefix, offcutAmount } = group;
  const isKept =
    offcut &&
    !progress.spoiled.some(
      ({ bar, piece }) => piece === "offcut" && within([[number, number + group.bundle - 1]], bar),
    );
  const what = isKept
    ? [
        h("b", {}, `Keep ${[restText, offcutAmount].filter(Boolean).join(", ")}`),
        ` Label it ${offcutPrefix}${number}, and put it on the rack.`,
      ]
    : [h("b", {}, group.rest > 0 ? `Scrap ${restText}` : "Nothing is left")];
  return h(
    "section",
    { class: isKept ? "rest keep" : "rest", id: "rest" },
    h("p", { class: "below", id: "below", hidden: true }),
    h("h3", {}, "The rest"),
    h("p", {}, ...what),
  );
}

/**
 * @param {Bar} bar
 * @param {Progress} progress
 * @param {number | "offcut"} scanned the piece whose label was scanned, or 0
 * @param {Bar | undefined} sameAs the coil before, if it has the same setup
 */
export function barView(bar, progress, scanned, sameAs) {
  const rows = runsOf(piecesOf(bar)).map((run) => cut(run, bar, progress, scanned));

  return [
    fetching(bar, progress),
    setup(bar, sameAs),
    h("table", { class: "cuts", id: "cuts", "aria-label": "The cuts, in order" }, h("tbody", {}, ...rows)),
    rest(bar, progress),
  ];
}

/** Says how many rows of cuts are out of view below, so that none is missed. @param {HTMLElement} work */
export function countHidden(work) {
  const note = /** @type {HTMLElement | null} */ (work.querySelector(".below"));
  if (!note) return;
  const edge = note.parentElement?.getBoundingClientRect().top ?? Infinity;
  const hidden = [...work.querySelectorAll("tr")].filter((row) => row.getBoundingClientRect().bottom > edge + 4).length;
  note.hidden = hidden === 0;
  note.textContent = `↓ ${hidden} more`;
}

/** Takes smaller type if the cuts do not fit the screen. @param {HTMLElement} work */
export function fit(work) {
  work.classList.remove("dense");
  work.classList.toggle("dense", work.scrollHeight > work.clientHeight);
  countHidden(work);
}
