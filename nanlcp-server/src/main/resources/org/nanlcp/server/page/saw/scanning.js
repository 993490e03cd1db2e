// Goes to the bar of a scanned label, from any screen.
import { complain, json } from "../common/api.js";
import { server } from "../common/connection.js";
import { ask, closeDialog } from "../common/dialog.js";
import { goToScreen, hideToast, isInField, toast } from "../common/dom.js";
import { savedAt, stamp } from "../plans/standing.js";
import { Scanner } from "./scanner.js";

/** @typedef {{ plan: import("../plans/bars.js").Summary, bar: number, piece: number | "offcut", state: string }} Found */

/** The bar that the saw's screen is to show next. */
export const wanted = { plan: "", bar: 0, piece: /** @type {number | "offcut"} */ (0) };

/** The open plan looks at a code first, which needs no server. @type {(code: string) => boolean} */
let takeHere = () => false;

/** @param {typeof takeHere} take @param {AbortSignal} left */
export function takeScans(take, left) {
  takeHere = (code) => !left.aborted && take(code);
}

/** @param {Found} found */
function goTo({ plan, bar, piece, state }) {
  if (state === "thrownOut") {
    ask(
      "This label is out of date",
      `Bar ${bar} of ${plan.name} was thrown out when the plan was changed. Do not cut by it.`,
      [],
      "OK",
      "large scanned",
    );
    return;
  }
  Object.assign(wanted, { plan: plan.id, bar, piece });
  goToScreen(`#/saw/${plan.id}`);
}

/** @param {string} code */
async function find(code) {
  closeDialog();
  hideToast();
  if (takeHere(code)) return;
  /** @type {Found[]} */
  const found = (await json(`v1/scan?${new URLSearchParams({ code })}`)).bars;
  if (found.length === 0) toast(`No saved plan has the label ${code}.`);
  else if (found.length === 1) goTo(found[0]);
  else {
    ask(
      "Several plans have this label",
      "",
      found.map((one) => [
        one.plan.name,
        `${stamp(one.plan)} · ${savedAt(one.plan)} · bar ${one.bar} is ${one.state.replace("thrownOut", "thrown out")}`,
        () => goTo(one),
      ]),
      "Cancel",
      "scanned",
    );
  }
}

export function setUpScanning() {
  const scanner = new Scanner();
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    // Some layouts type the bar of a code with AltGr, which some systems report as Ctrl and Alt.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if (!server.store || isShortcut || isInField(event) || event.target instanceof HTMLSelectElement) return;
    const { swallow, code } = scanner.press(event.key, event.timeStamp);
    if (swallow) event.preventDefault();
    // What an earlier scan has said gives way, but no question does.
    if (code && !document.querySelector("dialog[open]:not(.scanned)")) find(code).catch(complain);
  };
  document.addEventListener("keydown", onKey, { capture: true });
}
