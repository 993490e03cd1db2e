// Puts the page together, and holds the way from the Solve button to a run.
import { complain, meetServer } from "./api.js";
import { setUpColumns } from "./columns-view.js";
import { openAssumptions } from "./confirmation.js";
import { button, byId, closeMenusAsUsual, count, fill, hideToast, tabs } from "./dom.js";
import { exampleButtons } from "./examples.js";
import { setUpInputs } from "./inputs.js";
import { followOtherTabs } from "./mappings.js";
import { isDoubt, obstacle } from "./questions.js";
import { last, readOnChange, refresh, size } from "./reader.js";
import { setUpReadingView } from "./reading-view.js";
import { setUpResultView } from "./result-view.js";
import { focusField, setUpRules } from "./rules.js";
import { setUpRuns, start } from "./runs.js";
import { setUpPrinting } from "./sheet.js";
import { blank, changed, on, replace, show, state } from "./state.js";
import { load } from "./storage.js";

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
  else if (missing === "rules") fill(byId("readiness"), see("1 question to answer"));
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

setUpInputs();
setUpRules();
readOnChange();
setUpReadingView();
setUpColumns();
followOtherTabs();
setUpResultView("plan", () => solve("plan"));
setUpResultView("curve", () => solve("curve"));
setUpRuns();
setUpPrinting(() => state.runs[state.view === "curve" ? "curve" : "plan"]);
closeMenusAsUsual();

const showView = tabs(byId("views"), show);
on(["view", "reset"], () => showView(state.view));
on(["reading"], showReadiness);
// An undo would take later edits with it.
on(["edit"], hideToast);
byId("examples").append(...exampleButtons());
byId("clear").addEventListener("click", () => replace(blank(), "Everything was cleared."));
byId("compare").addEventListener("click", () => solve("curve"));
byId("inputs").addEventListener("submit", (event) => {
  event.preventDefault();
  solve("plan");
});

await Promise.all([load(), meetServer().catch(complain)]);
changed("reset");
byId("app").hidden = false;
