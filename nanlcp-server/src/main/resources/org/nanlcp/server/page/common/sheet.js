// Shows and prints the server's own report and labels, so that the screen, the paper and the files cannot differ.
import { byId, fill, h } from "./dom.js";

/** The only way in for markup. The server wrote it, with every label escaped; and none of its scripts is run. */
const policy =
  /** @type {{ trustedTypes?: { createPolicy(name: string, rules: object): { createHTML(html: string): string } } }} */ (
    /** @type {unknown} */ (window)
  ).trustedTypes?.createPolicy("sheet", { createHTML: (/** @type {string} */ html) => html });

/** The most patterns and rows that a screen shows of a plan. */
export const MOST_SHOWN = 500;

/**
 * A browser takes a minute to lay out tens of thousands.
 * @param {Element[]} elements
 * @param {number} most
 * @param {string} what
 */
function shorten(elements, most, what) {
  if (elements.length <= most) return;
  const last = elements[most - 1].closest(".parts") ?? elements[most - 1];
  elements.slice(most).forEach((element) => element.remove());
  last.querySelectorAll("table:not(:has(td))").forEach((table) => table.remove());
  last.after(h("p", { class: "warning" }, `More ${what} follow in the print and the downloads.`));
}

/** The element that holds a document stands in for its body. @param {CSSRuleList} rules */
function adoptBodyRules(rules) {
  for (const rule of rules) {
    if (rule instanceof CSSStyleRule && rule.selectorText === "body") rule.selectorText = ":host";
    else if (rule instanceof CSSMediaRule) adoptBodyRules(rule.cssRules);
  }
}

/**
 * Puts a document into an element, where its style reaches nothing else.
 * @param {HTMLElement} host
 * @param {string} html
 * @param {number} most how many patterns of a plan, and rows of a table, to show
 */
export function mount(host, html, most = Infinity) {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const template = document.createElement("template");
  template.innerHTML = policy?.createHTML(html) ?? html;
  const style = new CSSStyleSheet();
  style.replaceSync(template.content.querySelector("style")?.textContent ?? "");
  adoptBodyRules(style.cssRules);
  template.content.querySelectorAll("meta, title, style, script").forEach((element) => element.remove());
  for (const plan of template.content.querySelectorAll(".plan")) {
    shorten([...plan.querySelectorAll(".pattern, .material")], most, "patterns");
    plan.querySelectorAll(".parts").forEach((parts) => shorten([...parts.querySelectorAll("tbody tr")], most, "rows"));
  }
  root.adoptedStyleSheets = [style];
  root.replaceChildren(template.content);
  return root;
}

/**
 * Shows the plan of one point of a curve, and lets a click or an arrow key choose another.
 * @param {ShadowRoot} root
 * @param {string} patterns the count of the plan to show; if there is none such, the cheapest
 * @param {(patterns: string) => void} chosen
 * @returns {() => number | null} the index of the point, if it is a curve
 */
export function wireCurve(root, patterns, chosen) {
  const curve = /** @type {HTMLElement | null} */ (root.querySelector(".curve"));
  if (!curve) return () => null;
  const plans = /** @type {HTMLElement[]} */ ([...root.querySelectorAll(".plan")]);
  const counts = plans.map((plan) => plan.dataset.patterns ?? "");
  const points = /** @type {SVGElement[]} */ ([...curve.querySelectorAll("svg a")]);
  const rows = [...curve.querySelectorAll("tbody tr")];
  let current = patterns && counts.includes(patterns) ? counts.indexOf(patterns) : Number(curve.dataset.cheapest);
  const draw = () =>
    plans.forEach((plan, index) => {
      plan.hidden = index !== current;
      rows[index].classList.toggle("chosen", index === current);
      points[index].classList.toggle("chosen", index === current);
      points[index].setAttribute("aria-current", String(index === current));
      points[index].tabIndex = index === current ? 0 : -1;
    });
  const choose = (/** @type {Event} */ event, /** @type {number} */ index) => {
    event.preventDefault();
    current = Math.max(0, Math.min(plans.length - 1, index));
    draw();
    chosen(counts[current]);
  };
  points.forEach((point, index) => {
    [point, rows[index]].forEach((control) => control.addEventListener("click", (event) => choose(event, index)));
    point.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (step) {
        choose(event, index + step);
        points[current].focus();
      }
    });
  });
  draw();
  return () => current;
}

/**
 * @typedef {object} Printable
 * @property {string} html
 * @property {string} [mark] a warning for every page, if it is not the plan to cut by
 * @property {string} [point] the pattern count of the plan to print, of a curve
 */

/** @type {Printable | null} */
let asked = null;

/** @type {() => Printable | null} */
let inView = () => null;

/** @param {Printable} document */
export function print(document) {
  asked = document;
  window.print();
}

/**
 * Has the browser's own Print print a screen's plan, as its button does, for as long as the screen is shown.
 * @param {() => Printable | null} plan null while none is in view; then the page prints as it is
 * @param {AbortSignal} left
 */
export function offerToPrint(plan, left) {
  inView = () => (left.aborted || document.querySelector("dialog[open]") ? null : plan());
}

export function setUpPrinting() {
  addEventListener("beforeprint", () => {
    const { html, mark, point = "" } = asked ?? inView() ?? {};
    if (!html) return;
    const paper = h("div", {});
    fill(byId("paper"), mark && h("div", { class: "mark" }, mark), paper);
    const root = mount(paper, html);
    wireCurve(root, point, () => {});
    const page = new CSSStyleSheet();
    [...root.adoptedStyleSheets[0].cssRules]
      .filter((rule) => rule instanceof CSSPageRule)
      .forEach((rule) => page.insertRule(rule.cssText));
    document.adoptedStyleSheets = [page];
    document.body.classList.add("printing");
  });
  addEventListener("afterprint", () => {
    asked = null;
    document.adoptedStyleSheets = [];
    document.body.classList.remove("printing");
    fill(byId("paper"));
  });
}
