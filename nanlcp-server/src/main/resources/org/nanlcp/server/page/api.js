// Calls the server, and asks for its token when it wants one.
import { byId, capital, toast } from "./dom.js";

/**
 * @typedef {{ words: string, parameter: string, value: string }} Choice
 * @typedef {{ text?: string, parameter?: string, values?: string[] }} Part
 * @typedef {{ detail: string, file?: string, parts?: Part[], question?: string, choices?: Choice[] }} Cause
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
  toast(capital(Refusal.of(failure).message));
}

/** What the server says of itself. */
export const server = {
  limits: { bodyBytes: Infinity, timeLimit: 0 },
  defaults: /** @type {Record<string, string>} */ ({}),
  methods: /** @type {string[]} */ ([]),
  formats: /** @type {string[]} */ ([]),
};

export async function meetServer() {
  Object.assign(server, await (await call("v1/server")).json());
}

/**
 * A reply that is no error.
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function call(path, options) {
  const token = sessionStorage.getItem("token");
  const headers = token ? { Authorization: `Bearer ${token}` } : undefined;
  const reply = await fetch(path, { ...options, headers }).catch((failure) => Promise.reject(Refusal.of(failure)));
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
