// One saved plan, as the office sees it: its progress, its sheet with boxes to tick, and its prints.
import { call, complain, send } from "../common/api.js";
import { onConnection, server } from "../common/connection.js";
import { openForm } from "../common/dialog.js";
import { button, capital, fill, goToScreen, h, redrawer, select, toast, valueOf } from "../common/dom.js";
import { outputTools } from "../common/outputs.js";
import { barsText, parseRanges, within } from "../common/ranges.js";
import { MOST_SHOWN, mount, offerToPrint } from "../common/sheet.js";
import { announce, follow } from "./following.js";
import { deletePlan } from "./list.js";
import { notices } from "./notices.js";
import { meter, savedAt, stamp } from "./standing.js";

/** @typedef {import("./following.js").Followed} Followed @typedef {import("./bars.js").Summary} Summary */

/** @param {Summary} plan */
function rename(plan) {
  const name = h("input", { id: "plan-name", value: plan.name, required: true, maxlength: "200" });
  openForm("Rename the plan", [h("label", {}, "Name", name)], "Rename", async () => {
    await send("PATCH", `v1/plans/${plan.id}`, { name: name.value });
    announce();
  });
}

/**
 * Ticks the bars of a box, or takes that back.
 * @param {Followed} followed
 * @param {string} numbers such as "4-6,9"
 * @param {boolean} done
 */
async function tick(followed, numbers, done) {
  const ranges = parseRanges(numbers);
  const bars = followed.bars.filter(
    ({ number }) => within(ranges, number) && within(followed.progress.done, number) !== done,
  );
  const put = async (/** @type {boolean} */ state) => {
    for (const { number, group } of bars) {
      const spoiled = followed.progress.spoiled.filter(({ bar }) => state && bar === number).map(({ piece }) => piece);
      const body = { state: state ? "done" : "open", mark: group.mark, ...(spoiled.length > 0 && { spoiled }) };
      announce(await send("PUT", `v1/plans/${followed.progress.plan.id}/bars/${number}`, body));
    }
  };
  try {
    await put(done);
    toast(`${capital(barsText(ranges))}: ${done ? "done" : "not done"}.`, () => put(!done).catch(complain));
  } catch (failure) {
    complain(failure);
  }
}

/** @param {HTMLElement} host @param {AbortSignal} left @param {string} id */
export function showPlan(host, left, id) {
  const [title, tools, news] = [h("div", {}), h("div", { class: "tools" }), h("div", { class: "stack" })];
  const sheet = h("div", { class: "sheet", id: "saved-sheet" });
  const [drawTitle, drawTools, drawNews] = [title, tools, news].map(redrawer);
  fill(host, h("div", { class: "title" }, title, tools), news, sheet);

  /** @type {Followed | null} */
  let followed = null;
  /** An earlier version that is looked at; 0 for the newest. */
  let earlier = 0;
  let shown = { key: "", html: "", mark: "" };
  let asked = "";

  /** @type {import("../common/outputs.js").Source} */
  const files = {
    id: "saved",
    name: () => followed?.progress.plan.name ?? "",
    mark: () => (earlier ? "Earlier version" : ""),
    has: () => !server.away,
    get: async (file, query) =>
      (
        await call(
          `v1/plans/${id}/${file}?${new URLSearchParams({ ...query, ...(earlier && { version: String(earlier) }) })}`,
        )
      ).blob(),
  };

  /** @param {ShadowRoot} root */
  function wireBoxes(root) {
    const style = new CSSStyleSheet();
    style.replaceSync(".boxes i { cursor: pointer; min-width: 2.2em; min-height: 2em; line-height: 2em }");
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, style];
    for (const box of /** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(".boxes i"))) {
      const [numbers, done] = [box.dataset.bars ?? "", box.classList.contains("ticked")];
      const toggle = () => followed && tick(followed, numbers, !done);
      box.parentElement?.removeAttribute("aria-hidden");
      Object.assign(box, {
        role: "checkbox",
        tabIndex: 0,
        ariaChecked: String(done),
        ariaLabel: `Bar ${numbers} is done`,
      });
      box.addEventListener("click", (event) => event.detail < 2 && toggle());
      box.addEventListener("keydown", (event) => {
        if (event.key !== " " || event.defaultPrevented) return;
        event.preventDefault();
        toggle();
      });
    }
  }

  /** @param {Summary} plan */
  async function drawSheet(plan) {
    const key = `${plan.revision} ${earlier}`;
    if (key === shown.key || asked) return;
    asked = key;
    try {
      const mark = files.mark();
      shown = { key, mark, html: await (await files.get("plan.html")).text() };
      const focused = /** @type {HTMLElement | null | undefined} */ (sheet.shadowRoot?.activeElement)?.dataset.bars;
      const root = mount(sheet, shown.html, MOST_SHOWN);
      if (!mark) wireBoxes(root);
      sheet.classList.toggle("stale", mark !== "");
      if (focused)
        /** @type {HTMLElement | null} */ (root.querySelector(`[data-bars="${focused}"]`))?.focus({
          preventScroll: true,
        });
    } catch {
      // The next look at the plan tries again.
      return;
    } finally {
      asked = "";
    }
    draw();
  }

  /** @param {import("./bars.js").Progress} progress */
  function versions({ versions: all, plan }) {
    const choose = (/** @type {Event} */ event) => {
      earlier = Number(valueOf(event));
      draw();
    };
    const options = all
      .toReversed()
      .map(
        (number) =>
          /** @type {[string, string]} */ (
            number === plan.version ? ["0", "Newest version"] : [String(number), `Version ${number}`]
          ),
      );
    return (
      all.length > 1 && select(options, String(earlier), { id: "version", "aria-label": "Version", change: choose })
    );
  }

  function draw() {
    if (!followed || left.aborted) return;
    const now = followed;
    const { plan } = now.progress;
    drawTitle(plan, () => [
      h(
        "h2",
        {},
        plan.name,
        " ",
        button("Rename", () => rename(plan), { class: "link", id: "rename" }),
      ),
      h("p", { class: "muted" }, `${stamp(plan)} · first saved ${savedAt(plan)}`),
      h("p", { id: "saved-progress", role: "status" }, meter(plan)),
    ]);
    const remove = () => followed && deletePlan(followed.progress.plan, () => goToScreen("#/plans"));
    drawTools([server.away, now.progress.versions], () => [
      h("a", { class: "button primary", href: `#/saw/${id}`, id: "to-saw" }, "At the saw"),
      h("a", { class: "button", href: `#/plans/${id}/change`, id: "to-change" }, "Change"),
      ...outputTools(files, false),
      versions(now.progress),
      button("Delete", remove, { id: "delete-plan", disabled: server.away }),
    ]);
    drawNews([now.progress, earlier], () =>
      earlier
        ? [
            h(
              "p",
              { class: "notice" },
              h("b", {}, "An earlier version. "),
              "It has the labels of bars that were done since. Do not cut by it.",
            ),
          ]
        : notices(now, files),
    );
    drawSheet(plan);
  }

  follow(id, host, left, (now) => {
    followed = now;
    draw();
  });
  onConnection(draw, left);
  offerToPrint(() => ({ html: shown.html, mark: shown.mark || (server.away ? "May be out of date" : "") }), left);
}
