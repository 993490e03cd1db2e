// Tells the server which bar this screen shows, so that the office's re-plan leaves that alone.
import { repeat, send } from "../common/api.js";

const REPEAT_MILLIS = 20_000;

/** @param {string} plan @param {AbortSignal} left @returns {(bar: number) => void} takes the bar in view, or 0 */
export function presence(plan, left) {
  const screen = sessionStorage.getItem("screen") ?? Math.random().toString(36).slice(2);
  sessionStorage.setItem("screen", screen);
  let shown = 0;
  const tell = () => send("PUT", `v1/plans/${plan}/screens/${screen}`, { bar: shown }).catch(() => {});
  const say = (/** @type {number} */ bar) => {
    if (bar === shown) return;
    shown = bar;
    tell();
  };
  repeat(REPEAT_MILLIS, async () => shown > 0 && tell(), left);
  left.addEventListener("abort", () => say(0));
  return say;
}
