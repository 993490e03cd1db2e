// The screen on which a saved plan is changed: by a re-plan on the left, or by hand on the right.
import { complain } from "../common/api.js";
import { button, fill, h, redrawer } from "../common/dom.js";
import { within } from "../common/ranges.js";
import { nextOpen } from "./bars.js";
import { blankDraft, bringUpToDate, cancelStrays, lockedBars } from "./draft.js";
import { follow } from "./following.js";
import { moving } from "./moving.js";
import { closeStray } from "./notices.js";
import { proposal } from "./proposal.js";
import { chosenFiles, replanForm } from "./replan-form.js";
import { meter, stamp } from "./standing.js";

/**
 * What the parts of the screen share.
 * @typedef {object} Change
 * @property {string} id
 * @property {import("./draft.js").Draft} draft
 * @property {() => import("./following.js").Followed} plan
 * @property {() => import("./bars.js").Bar[]} open the bars that are not cut yet
 * @property {() => number[]} atSaw the bars that the saw's screens show; if none says, the next after the last done one
 * @property {() => import("./bars.js").Bar[]} locked
 * @property {() => void} changed keeps the draft, and draws it
 * @property {(replanned?: boolean) => void} finish leaves the screen, once a change is saved
 */

/** @param {HTMLElement} host @param {AbortSignal} left @param {string} id */
export function showChange(host, left, id) {
  const key = `draft-${id}`;
  /** @type {import("./draft.js").Draft} */
  const draft = { ...blankDraft(0), ...JSON.parse(sessionStorage.getItem(key) ?? "{}") };
  /** @type {import("./following.js").Followed} */
  let plan;
  const open = () => plan.bars.filter(({ number }) => !within(plan.progress.done, number));

  /** @type {Change} */
  const change = {
    id,
    draft,
    plan: () => plan,
    open,
    atSaw() {
      const { done, last, atSaw } = plan.progress;
      const next = last === undefined ? undefined : nextOpen(plan.bars, done, last);
      return atSaw.length > 0 || !next ? atSaw : [next.number];
    },
    locked: () =>
      lockedBars(
        draft,
        open().filter(({ number }) => !within(plan.progress.lacking, number)),
        change.atSaw(),
      ),
    changed: draw,
    finish(replanned) {
      if (replanned) {
        draft.strays.forEach((bar) => closeStray(id, bar).catch(complain));
        Object.assign(draft, blankDraft(0));
        chosenFiles.delete(id);
      }
      sessionStorage.setItem(key, JSON.stringify(draft));
      location.hash = `#/plans/${id}`;
    },
  };

  const [title, lost] = [h("div", { class: "title" }), h("div", { id: "lost-moves", role: "alert" })];
  const drawTitle = redrawer(title);
  const [form, board, result] = [replanForm(change, left), moving(change), proposal(change, left)];

  function draw() {
    if (!plan || left.aborted) return;
    const why = bringUpToDate(draft, plan.progress);
    if (why)
      fill(
        lost,
        h(
          "p",
          { class: "notice bad" },
          `${why} `,
          button("OK", () => fill(lost), { class: "link" }),
        ),
      );
    cancelStrays(draft, plan.view, plan.progress);
    const summary = plan.progress.plan;
    drawTitle(summary, () => [
      h(
        "div",
        {},
        h("h2", {}, `Change ${summary.name}`),
        h("p", { class: "muted" }, `${stamp(summary)} · cost ${summary.costText} · `, meter(summary)),
      ),
      h("a", { class: "button", href: `#/plans/${id}` }, "Back to the plan"),
    ]);
    board.element.hidden = draft.job !== "";
    result.element.hidden = draft.job === "";
    [form, board, result].forEach((part) => part.draw());
    sessionStorage.setItem(key, JSON.stringify(draft));
  }

  fill(host, title, lost, h("div", { class: "change" }, form.element, board.element, result.element));
  follow(id, host, left, (now) => {
    plan = now;
    draw();
  });
}
