// The screen with all saved plans.
import { call, complain, send } from "../common/api.js";
import { button, fileButton, fill, h, onDrop, saveAs, select, toast, valueOf } from "../common/dom.js";
import { listing } from "../common/listing.js";
import { openPlanFile } from "./saving.js";
import { meter, needs, savedAt, stamp } from "./standing.js";

/** @typedef {import("./bars.js").Summary} Summary */

/**
 * Deletes a plan as it was shown, and offers to take that back.
 * @param {Summary} plan
 * @param {() => unknown} after
 */
export async function deletePlan(plan, after) {
  try {
    await send("DELETE", `v1/plans/${plan.id}`, undefined, plan.revision);
    await after();
    toast(`“${plan.name}” is deleted, and its remnants are free.`, () => restore(plan, after));
  } catch (failure) {
    complain(failure);
  }
}

/** @param {Summary} plan @param {() => unknown} after */
async function restore(plan, after) {
  try {
    const { lacking } = await send("POST", `v1/plans/${plan.id}/restore`);
    await after();
    toast(`“${plan.name}” is back.${lacking > 0 ? " Some of its remnants were taken meanwhile, so re-plan it." : ""}`);
  } catch (failure) {
    complain(failure);
  }
}

function downloadStore() {
  const name = `nanlcp-${new Date().toISOString().slice(0, 10)}.db`;
  call("v1/backup")
    .then(async (reply) => saveAs(await reply.blob(), name))
    .catch(complain);
}

/** @param {Summary} plan @param {() => unknown} refresh */
function row(plan, refresh) {
  const action = plan.deleted
    ? button("Restore", () => restore(plan, refresh), {
        id: `restore-${plan.id}`,
        "aria-label": `Restore ${plan.name}`,
      })
    : button("Delete", () => deletePlan(plan, refresh), {
        id: `delete-${plan.id}`,
        "aria-label": `Delete ${plan.name}`,
      });
  const name = plan.deleted
    ? h("b", {}, plan.name)
    : h("a", { href: `#/plans/${plan.id}`, id: `open-${plan.id}` }, plan.name);
  return h(
    "tr",
    {},
    h("td", {}, name, h("small", {}, stamp(plan))),
    h("td", {}, savedAt(plan)),
    h("td", {}, meter(plan), !plan.deleted && needs(plan)),
    h("td", { class: "number" }, plan.costText, plan.version > 1 && h("small", {}, "this version")),
    h("td", { class: "number" }, action),
  );
}

/** @param {HTMLElement} host @param {AbortSignal} left */
export function showPlans(host, left) {
  let shown = "all";
  const list = listing({
    label: "Find by name, customer, part or id",
    path: () => `v1/plans?show=${shown}`,
    left,
    /** @param {{ total: number, plans: Summary[] }} found @param {string} words @returns {HTMLElement[]} */
    draw({ plans }, words) {
      if (plans.length === 0) {
        const none =
          words || shown !== "all"
            ? "No such plan."
            : "No plan is saved yet. Solve an order and save its plan, or open a plan file.";
        return [h("p", { class: "empty muted" }, none)];
      }
      const headings = ["Name", "Saved", "Progress", "Cost", ""].map((text, index) =>
        h(text ? "th" : "td", { class: index > 2 && "number" }, text),
      );
      return [
        h(
          "table",
          { class: "list" },
          h("thead", {}, h("tr", {}, ...headings)),
          h("tbody", {}, ...plans.map((plan) => row(plan, list.refresh))),
        ),
      ];
    },
  });
  const which = select(
    [
      ["all", "All"],
      ["open", "Still to cut"],
      ["deleted", "Deleted"],
    ],
    shown,
    {
      id: "which-plans",
      "aria-label": "Which plans",
      change(event) {
        shown = valueOf(event);
        list.refresh();
      },
    },
  );
  fill(
    host,
    h(
      "div",
      { class: "title" },
      h("h2", {}, "Saved plans"),
      h(
        "div",
        { class: "tools" },
        fileButton("Open a plan file…", "plan-file", openPlanFile),
        button("Download a backup", downloadStore),
      ),
    ),
    h("div", { class: "finder" }, list.search, which),
    list.element,
  );
  onDrop(left, openPlanFile);
}
