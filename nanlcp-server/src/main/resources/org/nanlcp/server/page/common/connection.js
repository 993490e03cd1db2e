// Knows whether the server is there, and whether it is still the one that was there before.
import { calls, json, patience, repeat, sleep } from "./api.js";
import { byId } from "./dom.js";

const WATCH_MILLIS = 2500;

/** What the server says of itself. */
export const server = {
  limits: { bodyBytes: Infinity, timeLimit: 0 },
  defaults: /** @type {Record<string, string>} */ ({}),
  methods: /** @type {string[]} */ ([]),
  formats: /** @type {string[]} */ ([]),
  /** It differs after a restart, and then the server's jobs are gone. */
  run: "",
  /** The store's file; empty if the server keeps nothing. */
  store: "",
  /** Whether the last call went unanswered. */
  away: false,
};

const changes = new EventTarget();

/** Tells when the server has gone, is back, or was restarted. @param {() => void} listener @param {AbortSignal} [signal] */
export function onConnection(listener, signal) {
  changes.addEventListener("change", listener, { signal });
}

/** @param {Partial<typeof server>} news */
function learn(news) {
  const before = [server.away, server.run].join();
  Object.assign(server, news);
  byId("away").hidden = !server.away;
  if (before !== [server.away, server.run].join()) changes.dispatchEvent(new Event("change"));
}

/** @param {RequestInit} [options] */
async function ask(options) {
  learn({ store: "", ...(await json("v1/server", options)) });
}

/** Waits until the server has answered, and from then on watches it. */
export async function meetServer() {
  calls.addEventListener("silence", () => learn({ away: true }));
  calls.addEventListener("answer", () => learn({ away: false }));
  while (!server.run) await ask().catch(() => sleep(WATCH_MILLIS));
  repeat(WATCH_MILLIS, () => ask({ signal: patience() }));
}
