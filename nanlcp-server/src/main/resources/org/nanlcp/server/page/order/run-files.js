// A finished run's files. The page keeps its plan file, from which any server can make the others after a restart.
import { call, Refusal } from "../common/api.js";
import { server } from "../common/connection.js";
import { isCurrent, isOver } from "./runs.js";
import { changed } from "./state.js";

/** @typedef {import("./state.js").Run} Run */

/** @type {import("../common/outputs.js").Output[]} */
const RACKS = [
  ["rack.xlsx", "New rack, Excel", "The remnants after cutting, for the next order"],
  ["rack.csv", "New rack, CSV", "The same as text"],
];

/** @type {import("../common/outputs.js").Output} */
const JOB = ["job.json", "Job file", "The order, stock and rules, for the command"];

/** @type {import("../common/outputs.js").Output} */
const CURVE = ["curve.html", "The whole curve", "With every point's plan, to open in any browser"];

/** The runs that the server has dropped to make room. @type {WeakSet<Run>} */
const dropped = new WeakSet();

/** @param {string} file @param {number | null} point */
function pathOf(file, point) {
  return `${file}?${point === null || file === "job.json" ? "" : `point=${point}`}`;
}

/** @param {Run} run */
function isOnServer(run) {
  return !dropped.has(run) && !run.lost && (run.server ?? server.run) === server.run;
}

/** Whether nothing is left of a run but its sheet. @param {Run} run @param {number | null} point */
export function isGone(run, point) {
  return !isOnServer(run) && !run.files[pathOf("plan.plan", point)];
}

/** The warning that its prints and files get, if it is not the plan to cut by. @param {Run} run */
export function markOf(run) {
  return !isOver(run) || run.lost ? "Provisional" : isCurrent(run) ? "" : "Out of date";
}

/** @param {Run} run @param {string} path */
async function fromJob(run, path) {
  try {
    return await (await call(`v1/jobs/${run.id}/${path}`)).blob();
  } catch (failure) {
    if (Refusal.of(failure).status !== 404) throw failure;
    dropped.add(run);
    changed("run");
    return null;
  }
}

/**
 * Fetches what no plan file gives, and the plan file of each point.
 * @param {Run} run
 * @param {number | null} point the one in view
 * @param {number} points how many its curve has
 */
export async function keepFiles(run, point, points) {
  const own = ["plan.plan", "job.json", ...(run.usesRack ? [] : RACKS.map(([file]) => file))].map((file) =>
    pathOf(file, point),
  );
  const missing = [...own, ...Array.from({ length: points }, (_, other) => pathOf("plan.plan", other))].filter(
    (path) => !run.files[path],
  );
  for (const path of missing) {
    const file = isOnServer(run) && !run.files[path] && (await fromJob(run, path).catch(() => null));
    if (file) run.files[path] = file;
  }
  if (missing.length > 0) changed("view");
}

/**
 * @param {Run} run
 * @param {string} id
 * @param {number | null} point
 * @param {string} name
 * @returns {import("../common/outputs.js").Source}
 */
export function filesOf(run, id, point, name) {
  const isSheet = (/** @type {string} */ file) => file === (point === null ? "plan.html" : CURVE[0]);
  const isRendered = (/** @type {string} */ file) => /^(plan|labels)\./.test(file) && !isGone(run, point);
  return {
    id,
    name: () => name,
    mark: () => markOf(run),
    more: [...(point === null ? [] : [CURVE]), ...(run.usesRack ? [] : RACKS), JOB],
    has: (file) =>
      isSheet(file) || pathOf(file, point) in run.files || (!server.away && (isOnServer(run) || isRendered(file))),
    async get(file, query = {}) {
      const path = pathOf(file, point);
      const parameters = new URLSearchParams(query);
      const ready = isSheet(file) ? new Blob([run.html]) : parameters.size === 0 && run.files[path];
      const content = ready || (isOnServer(run) && (await fromJob(run, `${path}&${parameters}`)));
      if (content) return content;
      if (!isRendered(file)) throw new Refusal(404, [{ detail: "the server no longer has this plan; solve again" }]);
      return (
        await call(`v1/render/${file}?${parameters}`, { method: "POST", body: run.files[pathOf("plan.plan", point)] })
      ).blob();
    },
  };
}
