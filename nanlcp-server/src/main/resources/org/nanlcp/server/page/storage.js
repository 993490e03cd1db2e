// Keeps the state in the browser. Each tab has its own copy, and a new tab begins with the latest.
//
// The database holds all of it, but writes later, and a reload drops the writes that still wait. So the entries, which
// are small, also go into the tab's own storage, which writes at once.
import { toast } from "./dom.js";
import { freshKey, on, STARTED, state } from "./state.js";

const STORE = "tabs";
const MOST_TABS = 8;

/** @type {IDBDatabase | undefined} */
let database;
let key = freshKey();
let warned = false;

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

/** Brings the state back, and from then on saves each change. */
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
    takeEntries();
    // A tab that is duplicated shares its session storage, so only a reload keeps the key.
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    key = former && arrival?.type === "reload" ? former : key;
    sessionStorage.setItem("tab", key);
    keys.slice(0, -MOST_TABS).forEach((old) => store.delete(old));
  } catch {
    cannotSave();
  }
  on(["edit", "reset", "run", "view"], save);
}

function save() {
  saveEntries();
  try {
    const transaction = database?.transaction(STORE, "readwrite");
    transaction?.addEventListener("abort", cannotSave);
    transaction?.objectStore(STORE).put({ key, saved: Date.now(), state });
    transaction?.commit();
  } catch {
    cannotSave();
  }
}

/** All but the files, and each run as it was before its first result. If they are too large, the database has them. */
function saveEntries() {
  const bare = (/** @type {import("./state.js").Run | null} */ run) => run && { ...run, ...STARTED };
  const runs = { plan: bare(state.runs.plan), curve: bare(state.runs.curve) };
  try {
    sessionStorage.removeItem("entries");
    sessionStorage.setItem("entries", JSON.stringify({ ...state, runs }));
  } catch {
    if (!database) cannotSave();
  }
}

/** Lays the entries over what the database gave. A file that it lacks is missing, and never an older one. */
function takeEntries() {
  /** @type {typeof state | null} */
  const entries = JSON.parse(sessionStorage.getItem("entries") ?? "null");
  if (!entries) return;
  for (const [newer, kept] of [
    [entries, state],
    [entries.stock, state.stock],
    [entries.remnants, state.remnants],
  ]) {
    if (newer.upload && newer.upload.id !== kept.upload?.id)
      toast("A file came just before the reload. Drop it again.");
    newer.upload = newer.upload?.id === kept.upload?.id ? kept.upload : null;
  }
  for (const kind of /** @type {const} */ (["plan", "curve"])) {
    const [newer, kept] = [entries.runs[kind], state.runs[kind]];
    if (newer && kept?.id === newer.id) entries.runs[kind] = { ...kept, point: newer.point };
  }
  Object.assign(state, entries);
}

function cannotSave() {
  if (!warned) toast("This browser does not let the page keep your work, so a reload would lose it.");
  warned = true;
}
