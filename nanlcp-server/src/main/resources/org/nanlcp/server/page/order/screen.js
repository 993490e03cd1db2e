// The screen on which an order becomes a plan. It holds the way from the Solve button to a run.
import { complain, json, patience, repeat } from "../common/api.js";
import { server } from "../common/connection.js";
import { button, byId, count, fill, hideToast, isInField, tabs, toast } from "../common/dom.js";
import { loadMappings } from "../common/mappings.js";
import { offerToPrint } from "../common/sheet.js";
import { setUpColumns } from "./columns-view.js";
import { openAssumptions } from "./confirmation.js";
import { exampleButtons } from "./examples.js";
import { setUpInputs, takeDropsAndPastes } from "./inputs.js";
import { isDoubt, obstacle } from "./questions.js";
import { last, readOnChange, refresh, size } from "./reader.js";
import { setUpReadingView } from "./reading-view.js";
import { savedRack, usesRack } from "./request.js";
import { setUpResultView } from "./result-view.js";
import { focusField, setUpRules } from "./rules.js";
import { markOf } from "./run-files.js";
import { setUpRuns, start } from "./runs.js";
import { blank, changed, on, show, state, steps, undo, undoably } from "./state.js";
import { load } from "./storage.js";

const WATCH_MILLIS = 4000;

/** @param {string} view */
function goTo(view) {
  show(view);
  byId("results").scrollIntoView();
  byId(view).scrollTop = 0;
  const first = /** @type {HTMLElement | null} */ (byId(view).querySelector(".question button, .stop"));
  (first ?? byId(view)).focus({ preventScroll: true });
}

let starting = false;

/** Reads once more, so that what is solved is what was shown, and goes to whatever is in the way. @param {import("./state.js").Kind} kind */
async function solve(kind) {
  if (starting) return;
  starting = true;
  hideToast();
  try {
    if (!(await refresh())) return;
    const missing = obstacle();
    if (missing === "order") byId({ file: "order-file", paste: "paste", grid: "grid-0-0" }[state.source]).focus();
    else if (missing === "stock") focusField("stock");
    else if (missing) goTo("reading");
    else await start(kind).then(() => goTo(kind));
  } catch (failure) {
    complain(failure);
  } finally {
    starting = false;
  }
}

function showReadiness() {
  const see = (/** @type {string} */ words) => button(words, () => goTo("reading"), { class: "link" });
  const { reading, causes, busy } = last;
  const missing = obstacle();
  const open = causes.length;
  if (busy) fill(byId("readiness"), "Reading…");
  else if (missing === "server") fill(byId("readiness"), see("Waiting for the server…"));
  else if (missing === "rules" || missing === "unit") fill(byId("readiness"), see("1 question to answer"));
  else if (missing === "questions")
    fill(
      byId("readiness"),
      see(causes.every(isDoubt) ? `${count(open, "question")} to answer` : `${count(open, "thing")} to mend`),
    );
  else if (!reading) fill(byId("readiness"), "Begin with an order.");
  else if (missing === "assumptions")
    fill(
      byId("readiness"),
      `${size(reading.job.items)}. `,
      see(`${count(openAssumptions().length, "assumption")} to confirm`),
    );
  else {
    const warnings = reading.diagnostics.filter(({ choices }) => !choices).length;
    const checks = warnings > 0 && see(`${count(warnings, "thing")} to check`);
    fill(
      byId("readiness"),
      `${size(reading.job.items)}. `,
      missing ? "Now enter the length of the stock. " : "Ready to solve. ",
      checks,
    );
  }
}

function takeBack() {
  const step = undo();
  if (step) toast(`Undone: ${step.what}`, step.redo, "Redo");
}

function setUpUndo() {
  byId("undo").addEventListener("click", takeBack);
  on(["step", "reset"], () => {
    byId("undo").hidden = steps.length === 0;
    byId("undo").title = steps.at(-1)?.what ?? "";
  });
  on(["step"], () => {
    const { what = "", quiet } = steps.at(-1) ?? {};
    if (quiet) hideToast();
    else toast(what, takeBack);
  });
}

/** Enter in a field solves, unless that would replace a plan. @param {KeyboardEvent} event */
function onEnter(event) {
  if (
    event.key !== "Enter" ||
    !(event.target instanceof HTMLInputElement) ||
    event.target.type === "file" ||
    event.defaultPrevented ||
    !state.runs.plan
  )
    return;
  event.preventDefault();
  byId("solve").focus();
}

/** Hears whether somebody has changed the rack or the mappings, on which the reading depends. */
async function followStore() {
  if (server.store) {
    const { total, revision, unit = "" } = await json("v1/rack?limit=0", { signal: patience() });
    const differs = total > 0 !== savedRack.rows > 0 || (usesRack() && revision !== savedRack.revision);
    Object.assign(savedRack, { rows: total, revision, unit });
    if (differs) changed("rack");
  }
  if (await loadMappings()) changed("edit");
}

export async function setUpOrder() {
  await Promise.all([load(), followStore().catch(complain)]);
  setUpInputs();
  setUpRules();
  readOnChange();
  setUpReadingView();
  setUpColumns();
  setUpResultView("plan", () => solve("plan"));
  setUpResultView("curve", () => solve("curve"));
  setUpRuns();
  setUpUndo();

  const showView = tabs(byId("views"), show);
  on(["view", "reset"], () => showView(state.view));
  on(["reading"], showReadiness);
  byId("examples").append(...exampleButtons());
  byId("clear").addEventListener("click", () =>
    undoably("Everything was cleared.", () => Object.assign(state, blank())),
  );
  byId("compare").addEventListener("click", () => solve("curve"));
  byId("inputs").addEventListener("keydown", onEnter);
  byId("inputs").addEventListener("submit", (event) => {
    event.preventDefault();
    solve("plan");
  });
  changed("reset");
}

/** @param {AbortSignal} left */
export function showOrder(left) {
  takeDropsAndPastes(left);
  repeat(WATCH_MILLIS, followStore, left);
  offerToPrint(() => {
    const run = state.view === "plan" || state.view === "curve" ? state.runs[state.view] : null;
    return run && { html: run.html, point: run.point, mark: markOf(run) };
  }, left);
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey);
    if (isUndo && !isInField(event) && !document.querySelector("dialog[open]")) takeBack();
  };
  document.addEventListener("keydown", onKey, { signal: left });
}
