// All that the planner has entered and got, and the news of each change to it.
import { toast } from "./dom.js";

/**
 * @typedef {{ file: File, id: string }} Upload
 * @typedef {{ rows: string[][], upload: Upload | null }} List
 * @typedef {"file" | "paste" | "grid"} Source
 * @typedef {Source | "stock" | "remnants"} Input
 * @typedef {"order" | "stock" | "remnants"} ListName
 * @typedef {"plan" | "curve"} Kind
 * @typedef {{ parameter: string, value: string, words: string, table?: string }} Answer
 * @typedef {{ key: string, answers: string, assumptions: string[] }} Confirmed
 *
 * @typedef {object} Progress
 * @property {"queued" | "running" | "done"} state
 * @property {number} revision
 * @property {number} seconds
 * @property {number} [cost]
 * @property {number} [gap]
 * @property {string} [status]
 * @property {string} [stopReason]
 * @property {{ errors: import("./api.js").Cause[] }} [error]
 *
 * @typedef {object} Run
 * @property {string} id
 * @property {string} name the job's
 * @property {number} items
 * @property {number} pieces about how many it cuts
 * @property {string} signature of the inputs that it is for
 * @property {string[]} [mappings] the text of each by which they were read
 * @property {Record<string, string>} settings of its search
 * @property {Progress} progress
 * @property {string} html the latest report
 * @property {string} point the pattern count of the plan that is chosen on a curve
 * @property {Record<string, Blob>} files those fetched since it ended
 * @property {boolean} lost whether the server forgot it before its end came here
 */

/** What a run has before its first event. @type {Pick<Run, "progress" | "html" | "files" | "lost">} */
export const STARTED = { progress: { state: "running", revision: 0, seconds: 0 }, html: "", files: {}, lost: false };

export function blank() {
  return {
    source: /** @type {Source} */ ("file"),
    upload: /** @type {Upload | null} */ (null),
    paste: "",
    grid: /** @type {string[][]} */ ([]),
    stock: /** @type {List} */ ({ rows: [], upload: null }),
    remnants: /** @type {List} */ ({ rows: [], upload: null }),
    fields: /** @type {Record<string, string>} */ ({}),
    answers: /** @type {Record<Input, Answer[]>} */ ({ file: [], paste: [], grid: [], stock: [], remnants: [] }),
    /** Each list as it was when the planner said that its reading is right. */
    confirmed: /** @type {Partial<Record<Input, Confirmed>>} */ ({}),
    /** Where a job file came from while stock or rules were entered, until the planner has said which count. */
    rivalRules: /** @type {Source | null} */ (null),
    runs: /** @type {Record<Kind, Run | null>} */ ({ plan: null, curve: null }),
    view: "reading",
    labelSheet: "",
  };
}

export const state = blank();

/** @type {ListName[]} */
export const LISTS = ["order", "stock", "remnants"];

/** Each source of an order has its own answers. @param {ListName} list @returns {Input} */
export function inputOf(list) {
  return list === "order" ? state.source : list;
}

/** Tells the parts of the page of a change: "edit" to any input, "reset" of many at once, "reading", "run" and "view". */
const changes = new EventTarget();

/** @typedef {"edit" | "reset" | "reading" | "run" | "view"} Change */

/**
 * @param {Change[]} kinds
 * @param {() => void} listener
 */
export function on(kinds, listener) {
  kinds.forEach((kind) => changes.addEventListener(kind, listener));
}

/** @param {Change} kind */
export function changed(kind) {
  changes.dispatchEvent(new Event(kind));
}

/** @param {string} view */
export function show(view) {
  state.view = view;
  changed("view");
}

/**
 * Replaces much at once, and offers to undo that.
 * @param {Partial<typeof state>} next
 * @param {string} what
 */
export function replace(next, what) {
  const before = { ...state };
  const put = (/** @type {Partial<typeof state>} */ values) => {
    Object.assign(state, values);
    changed("reset");
  };
  const { upload, paste, grid, stock, remnants, fields, runs } = state;
  const entered = [
    upload,
    paste,
    grid,
    stock.upload,
    stock.rows,
    remnants.upload,
    remnants.rows,
    Object.values(fields),
    Object.values(runs),
  ];
  const hadWork = entered.flat(3).some(Boolean);
  put(next);
  if (hadWork) toast(what, () => put(before));
}

/**
 * A copy of a file, which later changes on the disk leave alone.
 * @param {File} file
 * @returns {Promise<Upload>}
 */
export async function hold(file) {
  return { file: new File([await file.arrayBuffer()], file.name), id: freshKey() };
}

/** crypto.randomUUID is missing where the page comes from another computer by plain HTTP. */
export function freshKey() {
  return `${Date.now()}-${Math.random().toString(36).slice(2)}`;
}
