// Puts the page together, and shows the screen that the address names.
import { complain } from "./common/api.js";
import { meetServer, server } from "./common/connection.js";
import { byId, closeMenusAsUsual, fill, h, hideToast } from "./common/dom.js";
import { loadMappings } from "./common/mappings.js";
import { setUpPrinting } from "./common/sheet.js";
import { setUpOrder, showOrder } from "./order/screen.js";
import { showChange } from "./plans/change.js";
import { showPlans } from "./plans/list.js";
import { showPlan } from "./plans/plan.js";
import { showRack } from "./rack/screen.js";
import { setUpMarks } from "./saw/marks.js";
import { setUpScanning } from "./saw/scanning.js";
import { showSawPlans } from "./saw/choice.js";
import { showSaw } from "./saw/screen.js";

/**
 * A screen fills its host, and stops its work once the signal says that it is left.
 * @typedef {(host: HTMLElement, left: AbortSignal, ...parts: string[]) => void} Screen
 * @type {[address: RegExp, section: string, screen: Screen][]}
 */
const SCREENS = [
  [/^#\/plans$/, "plans", showPlans],
  [/^#\/plans\/(\w+)$/, "plans", showPlan],
  [/^#\/plans\/(\w+)\/change$/, "plans", showChange],
  [/^#\/rack$/, "rack", showRack],
  [/^#\/saw$/, "saw", showSawPlans],
  [/^#\/saw\/(\w+)$/, "saw", showSaw],
];

let leaving = new AbortController();

function showScreen() {
  leaving.abort();
  leaving = new AbortController();
  hideToast();
  /** @type {HTMLDialogElement} */ (byId("dialog")).close();
  const [address, section = "order", screen] = (server.store && SCREENS.find(([own]) => own.test(location.hash))) || [];
  byId("screens").hidden = !server.store;
  for (const link of byId("screens").children) link.setAttribute("aria-current", String(link.id === `go-${section}`));
  byId("app").hidden = byId("order-tools").hidden = Boolean(screen);
  byId("screen").hidden = !screen;
  document.body.dataset.screen = section;
  const host = h("div", {});
  fill(byId("screen"), host);
  byId("screen").scrollTop = 0;
  if (screen) screen(host, leaving.signal, ...(address?.exec(location.hash)?.slice(1) ?? []));
  else showOrder(leaving.signal);
}

closeMenusAsUsual();
setUpPrinting();
await meetServer();
await loadMappings().catch(complain);
await setUpOrder();
setUpMarks();
setUpScanning();
addEventListener("hashchange", showScreen);
showScreen();
