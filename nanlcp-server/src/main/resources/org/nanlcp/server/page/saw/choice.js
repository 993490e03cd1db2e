// The first screen at the saw: the plans that are still to cut.
import { fill, h } from "../common/dom.js";
import { listing } from "../common/listing.js";
import { meter, needs, savedAt, stamp } from "../plans/standing.js";

/** @param {HTMLElement} host @param {AbortSignal} left */
export function showSawPlans(host, left) {
  const list = listing({
    label: "Find a plan",
    path: () => "v1/plans?show=open",
    left,
    /** @param {{ total: number, plans: import("../plans/bars.js").Summary[] }} found */
    draw: ({ plans }) =>
      plans.length === 0
        ? [h("p", { class: "empty muted" }, "No saved plan has anything left to cut.")]
        : plans.map((plan) =>
            h(
              "a",
              { class: "button saw-plan", href: `#/saw/${plan.id}`, id: `cut-${plan.id}` },
              h("b", {}, plan.name),
              h("small", {}, `${stamp(plan)} · ${savedAt(plan)}`),
              meter(plan),
              needs(plan),
            ),
          ),
  });
  fill(
    host,
    h("div", { class: "title" }, h("h2", {}, "Choose a plan, or scan a label")),
    h("div", { class: "finder" }, list.search),
    list.element,
  );
}
