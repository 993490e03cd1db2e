// What a finished plan gives: prints, downloads, and the command that repeats it.
import { Refusal, server } from "./api.js";
import { fieldOf } from "./catalog.js";
import { button, capital, fileName, h, saveAs, select, toast, valueOf } from "./dom.js";
import { fileOf } from "./runs.js";
import { print } from "./sheet.js";
import { changed, state } from "./state.js";

/** @typedef {import("./state.js").Run} Run */

/** @type {[file: string, title: string, what: string][]} */
const FILES = [
  ["plan.xlsx", "Excel workbook", "The cutting list, the buying list and the orders"],
  ["plan.csv", "CSV", "The cutting list, one row for each cut"],
  ["plan.html", "Sheet", "To open in any browser"],
  ["plan.svg", "Picture", "The patterns, to scale"],
  ["plan.txt", "Text", "For a plain printer"],
  ["plan.plan", "Plan file", "To print again, book and re-plan with the command"],
  ["plan.json", "JSON", "For other programs, and for nanlcp verify"],
  ["labels.html", "Labels", "One for each piece and offcut"],
  ["rack.xlsx", "New rack, Excel", "The remnants after cutting, for the next order"],
  ["rack.csv", "New rack, CSV", "The same as text"],
  ["job.json", "Job file", "The order, stock and rules, to repeat the run"],
];

const BUILT_IN = ["csv", "html", "json", "plan", "svg", "text", "xlsx"];

/** Larger plans are fetched when they are asked for. */
const KEPT_REPORT = 1_000_000;
const KEPT_LABELS = 1000;

/**
 * @param {string} file
 * @param {number | null} point
 */
function pathOf(file, point) {
  const query = new URLSearchParams();
  if (point !== null && file !== "job.json") query.set("point", String(point));
  if (file === "labels.html" && state.labelSheet) query.set("labelSheet", state.labelSheet);
  return `${file}?${query}`;
}

/**
 * Fetches a plan's files ahead, so that the plan stays whole if the server is restarted.
 * @param {Run} run
 * @param {number | null} point
 */
export async function keepFiles(run, point) {
  const wanted = FILES.map(([file]) => file).filter((file) => file !== "labels.html" || run.pieces <= KEPT_LABELS);
  const missing = wanted.map((file) => pathOf(file, point)).filter((path) => !run.files[path]);
  if (run.html.length > KEPT_REPORT || missing.length === 0) return;
  await Promise.allSettled(missing.map((path) => fileOf(run, path)));
  changed("view");
}

/**
 * @param {Run} run
 * @param {string} path
 * @param {(content: Blob) => unknown} use
 */
async function withFile(run, path, use) {
  try {
    await use(await fileOf(run, path));
  } catch (failure) {
    const { status, message } = Refusal.of(failure);
    toast(
      status === 404 ? "The server no longer holds this plan. Solve again to get this file." : `${capital(message)}.`,
    );
  }
}

/**
 * @param {Run} run
 * @param {string} file
 * @param {number | null} point
 */
export function download(run, file, point, name = file) {
  withFile(run, pathOf(file, point), (content) => saveAs(content, fileName(run.name, name)));
}

/**
 * @param {Run} run
 * @param {() => number | null} point
 * @param {string} kind
 */
export function tools(run, point, kind) {
  const printed = (/** @type {string} */ file) => () =>
    withFile(run, pathOf(file, point()), async (content) => print(await content.text()));
  const entry = (/** @type {string} */ title, /** @type {string} */ what, /** @type {() => void} */ action) =>
    button([h("b", {}, title), h("small", {}, what)], action);
  const others = server.formats
    .filter((id) => !BUILT_IN.includes(id))
    .map((id) => [`plan.${id}`, id, "A format of your own"]);
  const sheets = select([["", "As suits the unit"], ...(fieldOf("labelSheet")?.options ?? [])], state.labelSheet, {
    change(event) {
      state.labelSheet = valueOf(event);
      changed("view");
    },
  });
  return [
    button("Print sheet", printed("plan.html"), { id: `${kind}-print`, class: "primary" }),
    h(
      "details",
      { class: "menu" },
      h("summary", {}, "Labels"),
      h(
        "div",
        {},
        h("label", {}, "Label sheet", sheets),
        entry("Print labels", "At 100%, with no margins", printed("labels.html")),
      ),
    ),
    h(
      "details",
      { class: "menu" },
      h("summary", { id: `${kind}-download` }, "Download"),
      h(
        "div",
        {},
        point() !== null &&
          entry("The whole curve", "With every point's plan, to open in any browser", () =>
            download(run, "plan.html", null, "curve.html"),
          ),
        ...[...FILES, ...others].map(([file, title, what]) => entry(title, what, () => download(run, file, point()))),
      ),
    ),
  ];
}

/**
 * @param {Run} run
 * @param {string} command
 */
export function repetition(run, command) {
  const flags = Object.entries(run.settings)
    .filter(([name, value]) => value !== fieldOf(name)?.usual)
    .map(([name, value]) => ` ${fieldOf(name)?.flag} ${value.replaceAll(" ", "").replace(",", ".")}`);
  const early = ["time", "cancelled"].includes(run.progress.stopReason ?? "");
  return [
    h(
      "p",
      {},
      "To repeat this run from the command line, ",
      button("download the job file", () => download(run, "job.json", null), { class: "link" }),
      " and run:",
    ),
    h("code", {}, `nanlcp ${command} ${fileName(run.name, "job.json")}${flags.join("")}`),
    early && h("p", { class: "muted" }, "This search was cut short, so a repeat may end on another plan."),
  ];
}
