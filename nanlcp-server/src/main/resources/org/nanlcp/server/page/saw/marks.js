// Sends the saw's marks from whichever screen is open, and says so while one waits or was refused.
import { json, patience, sleep } from "../common/api.js";
import { server } from "../common/connection.js";
import { button, byId, capital, count, h, redrawer } from "../common/dom.js";
import { announce } from "../plans/following.js";
import { Outbox } from "./outbox.js";

const RETRY_MILLIS = 1000;

export const outbox = new Outbox(localStorage, async ({ plan, bar, body }) => {
  announce(
    await json(`v1/plans/${plan}/bars/${bar}`, { method: "PUT", body: JSON.stringify(body), signal: patience() }),
  );
});

const drawNotices = redrawer(byId("unsent"));
const changes = new EventTarget();

/** @param {() => void} listener @param {AbortSignal} signal */
export function onMarks(listener, signal) {
  changes.addEventListener("change", listener, { signal });
}

/** @param {import("./outbox.js").Mark} mark */
function refusal({ key, name, bar, body, refusal: why = "" }) {
  const dismiss = () => {
    outbox.remove(key);
    draw();
  };
  const what = `${body.state === "done" ? "Done" : "Undo"} for bar ${bar} of ${name} was not taken. `;
  return h("p", { class: "notice bad" }, h("b", {}, what), `${capital(why)}. `, button("OK", dismiss));
}

function draw() {
  const waiting = outbox.delay ? outbox.waiting().length : 0;
  const why = server.away ? "" : ` ${capital(outbox.delay)}.`;
  drawNotices([waiting, why, outbox.refused()], () => [
    waiting > 0 &&
      h(
        "p",
        { class: "notice" },
        h("b", {}, `${count(waiting, "mark")} not sent yet. `),
        `Go on cutting: this device keeps and sends ${waiting > 1 ? "them" : "it"}.${why}`,
      ),
    ...outbox.refused().map(refusal),
  ]);
  changes.dispatchEvent(new Event("change"));
}

/** @param {Omit<import("./outbox.js").Mark, "key">[]} marks */
export function sendMarks(marks) {
  marks.forEach((mark) => outbox.add(mark));
  outbox.flush().then(draw);
}

export async function setUpMarks() {
  for (;;) {
    // A tab that is out of view leaves the sending to the one in view, so that no old mark follows a newer one.
    if (!document.hidden) await outbox.flush();
    draw();
    await sleep(RETRY_MILLIS);
  }
}
