// Keeps a screen in step with a saved plan, whoever changes it.
import { json, patience, Refusal, repeat } from "../common/api.js";
import { capital, fill, h } from "../common/dom.js";
import { barsOf } from "./bars.js";

/** @typedef {import("./bars.js").Progress} Progress */

const WATCH_MILLIS = 1200;

/** The screens that are open hear at once of a change that this tab has made. */
const news = new EventTarget();

/** @param {Progress} [progress] the server's reply, if it has one */
export function announce(progress) {
  news.dispatchEvent(new CustomEvent("change", { detail: progress }));
}

/**
 * @typedef {{ progress: Progress, view: import("./bars.js").View, bars: import("./bars.js").Bar[] }} Followed
 * @param {string} id
 * @param {HTMLElement} host it is told if there is no such plan
 * @param {AbortSignal} left
 * @param {(plan: Followed) => void} draw gets a progress and the bars of that very version
 */
export function follow(id, host, left, draw) {
  /** @type {Followed | null} */
  let known = null;
  let turn = 0;

  async function look() {
    const mine = ++turn;
    try {
      /** @type {Progress} */
      const progress = await json(`v1/plans/${id}/progress`, { signal: patience() });
      if (progress.plan.deleted) throw new Refusal(404, [{ detail: `the plan “${progress.plan.name}” is deleted` }]);
      const view = known?.view.fileId === progress.plan.fileId ? known.view : await json(`v1/plans/${id}/bars`);
      // A reply that a newer one has overtaken would take a Done back on the screen.
      if (mine === turn && view.fileId === progress.plan.fileId && !left.aborted) show(progress, view);
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      if (mine === turn && (failure.status === 404 || (!known && failure.status > 0))) refuse(failure.message);
    }
  }

  /** @param {Progress} progress @param {import("./bars.js").View} view */
  function show(progress, view) {
    known = { progress, view, bars: known?.view === view ? known.bars : barsOf(view) };
    host.querySelector(":scope > .refusal")?.remove();
    host.classList.remove("refused");
    draw(known);
  }

  /** @param {string} why */
  function refuse(why) {
    const box = host.querySelector(":scope > .refusal") ?? host.appendChild(h("div", { class: "refusal empty" }));
    if (!host.classList.contains("refused"))
      fill(
        /** @type {HTMLElement} */ (box),
        h("h2", {}, `${capital(why)}.`),
        h("a", { href: "#/plans" }, "To the plans"),
      );
    host.classList.add("refused");
  }

  const hear = (/** @type {Event} */ event) => {
    /** @type {Progress | null} */
    const progress = /** @type {CustomEvent} */ (event).detail;
    if (progress && progress.plan.fileId === known?.view.fileId) {
      turn++;
      show(progress, known.view);
    } else look();
  };
  news.addEventListener("change", hear, { signal: left });
  repeat(WATCH_MILLIS, look, left);
}
