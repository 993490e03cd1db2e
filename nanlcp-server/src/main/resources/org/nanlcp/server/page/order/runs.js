// Starts, follows and stops the solves: one for the plan, and one for the curve.
import { call, events, Refusal, sleep } from "../common/api.js";
import { server } from "../common/connection.js";
import { SEARCH } from "../common/catalog.js";
import { kept } from "../common/mappings.js";
import { last } from "./reader.js";
import { keyOf, request, signature, usesRack, valuesOf } from "./request.js";
import { changed, on, STARTED, state, undoably } from "./state.js";
import { thisTab } from "./storage.js";

/** @typedef {import("./state.js").Run} Run @typedef {import("./state.js").Kind} Kind */

const RETRY_MILLIS = 1500;
const REDRAW_MILLIS = 300;

/** Of an order with more rows, only the figures are live. */
const DRAWN_LIVE = 5000;

/** The runs that are being followed. @type {Map<Run, AbortController>} */
const followed = new Map();

/** The runs whose server does not answer. @type {WeakSet<Run>} */
export const unreachable = new WeakSet();

/** @param {Run} run */
export function isOver(run) {
  return run.progress.state === "done" || run.lost;
}

/** Whether the inputs, and the mappings that read them, are still those that it solved. @param {Run} run */
export function isCurrent({ signature: solved, mappings = [] }) {
  return solved === signature() && mappings.every((used) => kept().some(({ text }) => text === used));
}

/** @param {Kind} kind */
export async function start(kind) {
  const what = request();
  const job = last.reading?.job;
  if (!what || !job) return;
  const used = Object.values(last.reading?.mappings ?? {}).map((mapping) => mapping.used);
  const mappings = kept().flatMap(({ name, text }) => (used.includes(name) ? [text] : []));
  const inputs = {
    signature: signature(),
    mappings,
    unit: job.unit ?? "",
    order: keyOf("order"),
    owner: thisTab(),
    server: server.run,
    usesRack: usesRack(),
    settings: { ...server.defaults, ...Object.fromEntries(valuesOf(SEARCH)) },
  };
  if (kind === "curve") what.query.set("tradeoff", "true");
  const former = state.runs[kind];
  if (former) await abandon(former);
  const { id } = await (await call(`v1/jobs?${what.query}`, { method: "POST", body: what.body })).json();
  const run = { id, name: job.name, items: job.items.length, ...inputs, ...structuredClone(STARTED), point: "" };
  undoably(`A new ${kind} took the place of the one before.`, () => (state.runs[kind] = run), {
    quiet: true,
    news: "run",
  });
}

/** Frees the server of a search that this tab started and no longer shows. Another tab's is not this one's to end. @param {Run} run */
async function abandon(run) {
  if (!isOver(run) && run.owner === thisTab()) await stop(run).catch(() => {});
}

/** The search ends, and its last event brings the plan. @param {Run} run */
export async function stop(run) {
  run.stopped = true;
  await call(`v1/jobs/${run.id}/stop`, { method: "POST" });
}

/** @param {Run} run */
async function report(run) {
  try {
    return await (await call(`v1/jobs/${run.id}/plan.html`)).text();
  } catch (failure) {
    // It has no plan yet, or it failed without one.
    if ([400, 409, 413, 500].includes(Refusal.of(failure).status)) return run.html;
    throw failure;
  }
}

/**
 * @param {Run} run
 * @param {AbortSignal} signal
 */
async function listen(run, signal) {
  let drawn = 0;
  let nextDrawing = 0;
  for await (const progress of events(`v1/jobs/${run.id}/events`, signal)) {
    unreachable.delete(run);
    const pause = run.items > DRAWN_LIVE ? Infinity : nextDrawing - performance.now();
    const wait = progress.state === "done" ? 0 : pause;
    if (progress.revision > drawn && wait <= REDRAW_MILLIS) {
      await sleep(wait);
      const began = performance.now();
      run.html = await report(run);
      drawn = progress.revision;
      // A large plan is drawn less often, to leave the time to the search.
      nextDrawing = performance.now() + Math.max(REDRAW_MILLIS, 8 * (performance.now() - began));
    }
    run.progress = progress;
    changed("run");
  }
}

/** @param {Run} run */
async function follow(run) {
  const control = new AbortController();
  followed.set(run, control);
  while (!isOver(run) && !control.signal.aborted) {
    try {
      await listen(run, control.signal);
    } catch (failure) {
      if (control.signal.aborted) break;
      run.lost = Refusal.of(failure).status === 404;
      unreachable.add(run);
      changed("run");
    }
    if (!isOver(run)) await sleep(RETRY_MILLIS);
  }
}

/** Follows each run that is under way, after a reload too, and stops one that the page has dropped. */
export function setUpRuns() {
  on(["run", "reset"], () => {
    const current = Object.values(state.runs);
    for (const [run, control] of followed) {
      if (!current.includes(run)) {
        followed.delete(run);
        control.abort();
        abandon(run);
      }
    }
    current.forEach((run) => run && !followed.has(run) && follow(run));
  });
}
