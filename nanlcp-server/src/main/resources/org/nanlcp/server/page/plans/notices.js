// What the office must know of a saved plan: what the saw has spoiled or cut amiss, what is missing, and which labels to print.
import { complain, send } from "../common/api.js";
import { button, capital, count, h } from "../common/dom.js";
import { printFile } from "../common/outputs.js";
import { barsText, rangesText, within } from "../common/ranges.js";
import { barAt, numbersOf, piecesOf, straysOf } from "./bars.js";
import { announce } from "./following.js";
import { changesText } from "./standing.js";

/** @typedef {import("./following.js").Followed} Followed */

/** Such as "W04 jamb (bar 7)", for each piece that waits for a re-plan. @param {Followed} followed */
export function spoiledPieces({ progress, bars }) {
  return progress.spoiled
    .filter(({ piece, planned }) => !planned && piece !== "offcut")
    .map(({ bar, piece }) => {
      const own = barAt(bars, bar);
      const part = own && piecesOf(own).find((one) => one.bar === bar && one.position === piece)?.part;
      return `${part?.id} (${part?.text}, bar ${bar})`;
    });
}

/** @param {string} plan @param {number} bar */
export async function closeStray(plan, bar) {
  announce(await send("DELETE", `v1/plans/${plan}/strays/${bar}`));
}

/** @param {import("./bars.js").Bar} bar @param {string} plan */
function stray(bar, plan) {
  return h(
    "p",
    { class: "notice bad stray" },
    h("b", {}, `${capital(barsText(numbersOf(bar)))} was cut after it was thrown out. `),
    `The rack is booked, but its pieces are planned again: ${bar.group.parts.map(({ id }) => id).join(", ")}. `,
    h("a", { href: `#/plans/${plan}/change` }, "Re-plan without them"),
    " or ",
    button("cut them again", () => closeStray(plan, bar.number).catch(complain), { class: "link" }),
  );
}

/** @param {Followed} followed @param {import("../common/outputs.js").Source} files */
function labels({ progress, view }, files) {
  const { removed = [], added = [] } = view.changes ?? {};
  const print = (/** @type {string} */ words, /** @type {string} */ labelBars) =>
    button(words, () => printFile(files, "labels.html", { labelBars }), { class: "link" });
  const earlier = progress.added.some(([first]) => !within(added, first));
  const isNews = progress.added.length > 0 || (removed.length > 0 && added.length === 0);
  return (
    isNews &&
    h(
      "p",
      { class: "notice", id: "plan-changes" },
      h("b", {}, `Version ${progress.plan.version}. `),
      `${changesText(view.changes)} `,
      added.length > 0 && print("Print the new labels", "new"),
      earlier && ` With those of earlier versions, the new bars still to cut are ${rangesText(progress.added)}. `,
      earlier && print("Print all their labels", rangesText(progress.added, ",")),
    )
  );
}

/** @param {Followed} followed @param {import("../common/outputs.js").Source} files */
export function notices(followed, files) {
  const { progress, view } = followed;
  const spoiled = spoiledPieces(followed);
  const replan = () => h("a", { href: `#/plans/${progress.plan.id}/change` }, "Re-plan");
  return [
    ...straysOf(view, progress).map((bar) => stray(bar, progress.plan.id)),
    spoiled.length > 0 &&
      h(
        "p",
        { class: "notice bad" },
        h("b", {}, `${count(spoiled.length, "piece")} spoiled: `),
        `${spoiled.join("; ")}. `,
        replan(),
      ),
    progress.lacking.length > 0 &&
      h(
        "p",
        { class: "notice bad" },
        h("b", {}, "A remnant is missing "),
        `for ${barsText(progress.lacking)}. `,
        replan(),
      ),
    labels(followed, files),
  ];
}
