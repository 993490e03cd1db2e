// All that the planner has entered and got, and its copy in the browser's own database.
// Each tab has its own copy, and a new tab begins with the latest.
import { toast } from "./dom.js";

/**
 * @typedef {{ file: File, id: string }} Upload
 * @typedef {{ rows: string[][], upload: Upload | null }} List
 * @typedef {"file" | "paste" | "grid"} Source
 * @typedef {Source | "stock" | "remnants"} Input
 * @typedef {"plan" | "curve"} Kind
 * @typedef {{ parameter: string, value: string, words: string }} Answer
 *
 * @typedef {object} Progress
 * @property {"queued" | "running" | "done"} state
 * @property {number} revision
 * @property {number} seconds
 * @property {number} [cost]
 * @property {number} [gap]
 * @property {string} [status]
 * @property {string} [stopReason]
 * @property {{ detail: string }} [error]
 *
 * @typedef {object} Run
 * @property {string} id
 * @property {string} name the job's
 * @property {number} items
 * @property {number} pieces about how many it cuts
 * @property {string} signature of the inputs that it is for
 * @property {Record<string, string>} settings of its search
 * @property {Progress} progress
 * @property {string} html the latest report
 * @property {string} point the heading of the plan that is chosen on a curve
 * @property {Record<string, Blob>} files those fetched since it ended
 * @property {boolean} lost whether the server forgot it before its end came here
 */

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
    /** Where a job file came from while stock or rules were entered, until the planner has said which count. */
    rivalRules: /** @type {Source | null} */ (null),
    runs: /** @type {Record<Kind, Run | null>} */ ({ plan: null, curve: null }),
    view: "reading",
    labelSheet: "",
  };
}

export const state = blank();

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
  if (kind !== "reading") save();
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

const STORE = "tabs";
const MOST_TABS = 8;

/** @type {IDBDatabase | undefined} */
let database;
let key = freshKey();
let warned = false;

/** crypto.randomUUID is missing where the page comes from another computer by plain HTTP. */
function freshKey() {
  return `${Date.now()}-${Math.random().toString(36).slice(2)}`;
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function load() {
  try {
    const opening = indexedDB.open("nanlcp", 1);
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore(STORE, { keyPath: "key" }).createIndex("saved", "saved");
    database = await result(opening);
    const store = database.transaction(STORE, "readwrite").objectStore(STORE);
    const keys = await result(store.index("saved").getAllKeys());
    const former = sessionStorage.getItem("tab") ?? "";
    const from = keys.includes(former) ? former : keys.at(-1);
    Object.assign(state, from && (await result(store.get(from))).state);
    // A tab that is duplicated shares its session storage, so only a reload keeps the key.
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    key = former && arrival?.type === "reload" ? former : key;
    sessionStorage.setItem("tab", key);
    keys.slice(0, -MOST_TABS).forEach((old) => store.delete(old));
    save();
  } catch {
    cannotSave();
  }
}

function save() {
  try {
    const transaction = database?.transaction(STORE, "readwrite");
    transaction?.addEventListener("abort", cannotSave);
    transaction?.objectStore(STORE).put({ key, saved: Date.now(), state });
    transaction?.commit();
  } catch {
    cannotSave();
  }
}

function cannotSave() {
  if (!warned) toast("This browser does not let the page keep your work, so a reload would lose it.");
  warned = true;
}
