// Brings a plan into the store: that of a solve, or a plan file.
import { complain, json } from "../common/api.js";
import { openDialog, openForm, closeDialog } from "../common/dialog.js";
import { button, capital, h } from "../common/dom.js";

/** @param {File} file */
export async function isPlanFile(file) {
  return /^\s*\{/.test(await file.slice(0, 20).text()) && /"planFile"\s*:/.test(await file.text());
}

/** @param {{ id: string, warnings: string[] }} saved */
function goTo({ id, warnings }) {
  const open = () => {
    closeDialog();
    location.hash = `#/plans/${id}`;
  };
  if (warnings.length === 0) return open();
  const notices = warnings.map((warning) => h("p", { class: "notice" }, `${capital(warning)}.`));
  openDialog("The plan is saved", [
    ...notices,
    h("div", { class: "tools" }, button("Open it", open, { class: "primary" })),
  ]);
}

/** @param {File} file */
export function openPlanFile(file) {
  return json("v1/plans", { method: "POST", body: file }).then(goTo, complain);
}

/**
 * Saves a solve's plan under a name. It sends the plan file, which outlives the job.
 * @param {import("../common/outputs.js").Source} source
 * @param {string[]} warnings
 * @param {(plan: { id: string, name: string }) => void} saved
 */
export function askToSave(source, warnings, saved) {
  const name = h("input", { id: "plan-name", value: source.name(), required: true, maxlength: "200" });
  const content = [
    ...warnings.map((warning) => h("p", { class: "notice" }, warning)),
    h("label", {}, "Name", name),
    h("p", { class: "muted" }, "Its remnants are reserved, and it can be cut at the saw."),
  ];
  openForm("Save the plan", content, "Save", async () => {
    const body = await source.get("plan.plan");
    const plan = await json(`v1/plans?${new URLSearchParams({ name: name.value })}`, { method: "POST", body });
    saved(plan);
    goTo(plan);
  });
}
