// Asks which pieces of a bar are spoiled.
import { Refusal } from "../common/api.js";
import { closeDialog, openForm } from "../common/dialog.js";
import { button, h } from "../common/dom.js";
import { within } from "../common/ranges.js";
import { numbersOf, piecesOf } from "../plans/bars.js";
import { spoilOf, titleOf } from "./bar-view.js";

/**
 * @param {import("../plans/bars.js").Bar} bar
 * @param {import("../plans/bars.js").Progress} progress
 * @param {(spoiled: import("../plans/bars.js").Spoiled[], finished: boolean) => void} said gets all that is spoiled of the bundle
 */
export function askWhatIsSpoiled(bar, progress, said) {
  const { group } = bar;
  const pieces = piecesOf(bar).map(({ bar: number, position, part }) => ({
    number,
    piece: /** @type {number | "offcut"} */ (position),
    words: [h("b", {}, part.text), ` ${part.id}, piece ${position}${group.bundle > 1 ? `, bar ${number}` : ""}`],
  }));
  if (group.offcut && !group.settled)
    pieces.push({
      number: bar.number,
      piece: "offcut",
      words: [h("b", {}, group.bundle > 1 ? "All the offcuts" : "The offcut"), " Not for the rack"],
    });
  const boxes = pieces.map(({ number, piece }) => {
    const known = spoilOf(progress, number, piece);
    return h("input", {
      type: "checkbox",
      id: `spoil-${number}-${piece}`,
      checked: known !== undefined,
      disabled: known?.planned && piece !== "offcut",
    });
  });
  const isDone = within(progress.done, bar.number);
  const content = [
    h(
      "div",
      { class: "spoiling" },
      ...pieces.map(({ words }, index) => h("label", { class: "tick" }, boxes[index], h("span", {}, ...words))),
    ),
    h("p", { class: "muted" }, "The office sees them, and its next re-plan cuts them again."),
  ];
  const ticked = () => [
    ...pieces
      .filter((_, index) => boxes[index].checked)
      .map(({ number, piece }) => ({ bar: number, piece, planned: false })),
    ...progress.spoiled.filter((one) => one.piece === "offcut" && group.settled && within(numbersOf(bar), one.bar)),
  ];
  const note = () => {
    closeDialog();
    said(ticked(), false);
  };
  const finish = async () => {
    if (ticked().length === 0 && !isDone) throw new Refusal(400, [{ detail: "tick what is spoiled, or cancel" }]);
    said(ticked(), true);
  };
  openForm(`${titleOf(bar)}: what is spoiled?`, content, isDone ? "Save" : "Done, with these spoiled", finish, {
    kind: "large",
    other: !isDone && button("Go on with this bar", note, { id: "spoil-later" }),
  });
}
