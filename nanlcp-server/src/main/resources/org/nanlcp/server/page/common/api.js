// Calls the server, and asks for its token when it wants one.
import { byId, capital, toast } from "./dom.js";

/**
 * @typedef {{ words: string, parameter: string, value: string }} Choice
 * @typedef {{ text?: string, parameter?: string, values?: string[] }} Part
 * @typedef {{ detail: string, file?: string, setting?: string, parts?: Part[], question?: string, choices?: Choice[] }} Cause
 */

/** The server said no, or could not be reached; then the status is 0. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {Cause[]} causes
   */
  constructor(status, causes) {
    super(causes[0].detail);
    this.status = status;
    this.causes = causes;
  }

  /** @param {unknown} failure */
  static of(failure) {
    return failure instanceof Refusal
      ? failure
      : new Refusal(0, [{ detail: "the server does not answer; is nanlcp serve still running?" }]);
  }
}

/** Tells the planner why a call failed. @param {unknown} failure */
export function complain(failure) {
  toast(`${capital(Refusal.of(failure).message)}.`);
}

/** Says "answer" or "silence" after each call. */
export const calls = new EventTarget();

/**
 * A reply that is no error.
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function call(path, options) {
  const token = sessionStorage.getItem("token");
  const headers = { ...options?.headers, ...(token && { Authorization: `Bearer ${token}` }) };
  const reply = await fetch(path, { ...options, headers }).catch((failure) => {
    if (failure.name !== "AbortError") calls.dispatchEvent(new Event("silence"));
    throw Refusal.of(failure);
  });
  calls.dispatchEvent(new Event("answer"));
  if (reply.status === 401) {
    await askForToken(token !== null);
    return call(path, options);
  }
  if (!reply.ok) {
    const problem = await reply.json().catch(() => ({}));
    throw new Refusal(reply.status, problem.errors ?? [{ detail: `the server answered with status ${reply.status}` }]);
  }
  return reply;
}

/** @param {string} path @param {RequestInit} [options] */
export async function json(path, options) {
  return (await call(path, options)).json();
}

/**
 * Sends JSON, and gives that of the reply.
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 * @param {number} [revision] that which was read; the server refuses the change if it has another by now
 */
export function send(method, path, body, revision) {
  const headers = revision === undefined ? undefined : { "If-Match": `"${revision}"` };
  return json(path, { method, headers, body: JSON.stringify(body) });
}

/** A signal that ends a call which hangs, as one does when a tablet has left its network. */
export function patience() {
  return AbortSignal.timeout(8000);
}

/** @param {number} millis */
export function sleep(millis) {
  return new Promise((resolve) => setTimeout(resolve, millis));
}

/**
 * Does something now, and then again and again while the tab is in view, until a signal ends that.
 * @param {number} millis the pause between two
 * @param {() => Promise<unknown>} work its failure is its own to show
 * @param {AbortSignal} [until]
 */
export async function repeat(millis, work, until) {
  for (let first = true; !until?.aborted; first = false) {
    if (first || !document.hidden) await work().catch((failure) => failure instanceof Refusal || reportError(failure));
    await sleep(millis);
  }
}

/**
 * The data of each server-sent event. The browser's EventSource could not send the token.
 * @param {string} path
 * @param {AbortSignal} signal
 */
export async function* events(path, signal) {
  const reader = (await call(path, { signal })).body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk; reader && !(chunk = await reader.read()).done;) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    // Only the newest matters.
    const data = lines.findLast((line) => line.startsWith("data:"));
    if (data) yield JSON.parse(data.slice("data:".length));
  }
}

/** @type {Promise<void> | null} */
let asking = null;

/** @param {boolean} wrong */
function askForToken(wrong) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("token-dialog"));
  const input = /** @type {HTMLInputElement} */ (byId("token"));
  asking ??= new Promise((resolve) => {
    if (wrong) byId("token-help").textContent = "That token is wrong. Try again, or ask whoever runs the server.";
    input.value = "";
    dialog.onclose = () => asking && !dialog.open && dialog.showModal();
    dialog.showModal();
    byId("token-form").onsubmit = (event) => {
      event.preventDefault();
      sessionStorage.setItem("token", input.value.trim());
      asking = null;
      dialog.close();
      resolve();
    };
  });
  return asking;
}
