// The marks that were made at the saw and have not reached the server yet. They are kept, and sent in order until it has them.
import { numbersIn, rangesOf, within } from "../common/ranges.js";

/**
 * @typedef {import("../plans/bars.js").Progress} Progress
 *
 * @typedef {object} Mark
 * @property {string} key its own
 * @property {string} plan
 * @property {string} name the plan's
 * @property {number} bar
 * @property {number[]} bundle the first and the last bar that it is for
 * @property {{ state: "done" | "open", mark: string, spoiled?: (number | "offcut")[] }} body
 * @property {string} [refusal] why the server will not have it. It then stays until somebody has read that
 */

const KEY = "marks";

export class Outbox {
  #storage;
  #send;
  #sending = false;

  /** Why the last try failed, if another may succeed. */
  delay = "";

  /**
   * @param {Pick<Storage, "getItem" | "setItem">} storage it outlives the tab, and other tabs share it
   * @param {(mark: Mark) => Promise<unknown>} send it fails with a status, which is 0 if there was no reply
   */
  constructor(storage, send) {
    this.#storage = storage;
    this.#send = send;
  }

  /** @returns {Mark[]} */
  #all() {
    return JSON.parse(this.#storage.getItem(KEY) ?? "[]");
  }

  /** @param {Mark[]} marks */
  #keep(marks) {
    this.#storage.setItem(KEY, JSON.stringify(marks));
  }

  waiting() {
    return this.#all().filter(({ refusal }) => !refusal);
  }

  refused() {
    return this.#all().filter(({ refusal }) => refusal);
  }

  /** @param {Omit<Mark, "key">} mark */
  add(mark) {
    this.#keep([...this.#all(), { ...mark, key: `${Date.now()}-${Math.random()}` }]);
  }

  /** @param {string} key */
  remove(key) {
    this.#keep(this.#all().filter((mark) => mark.key !== key));
  }

  /** Sends until all are through, or one must wait. The server takes a mark that it has already as no change. */
  async flush() {
    if (this.#sending) return;
    this.#sending = true;
    this.delay = "";
    for (let mark; !this.delay && (mark = this.waiting()[0]);) await this.#deliver(mark);
    this.#sending = false;
  }

  /** @param {Mark} mark */
  async #deliver(mark) {
    try {
      await this.#send(mark);
      this.remove(mark.key);
    } catch (failure) {
      const { status = 0, message } = /** @type {{ status?: number, message: string }} */ (failure);
      if (status >= 400 && status < 500 && ![408, 429].includes(status)) {
        this.#keep(this.#all().map((other) => (other.key === mark.key ? { ...other, refusal: message } : other)));
      } else this.delay = message;
    }
  }

  /**
   * A plan's progress as it will be once the waiting marks have arrived.
   * @param {Progress} progress
   * @returns {Progress}
   */
  ahead(progress) {
    const marks = this.waiting().filter(({ plan }) => plan === progress.plan.id);
    if (marks.length === 0) return progress;
    const done = new Set(numbersIn(progress.done));
    let { spoiled, last } = progress;
    for (const { bar, bundle, body } of marks) {
      const isDone = body.state === "done";
      last = isDone && !done.has(bar) ? bundle[0] : !isDone && last === bundle[0] ? undefined : last;
      numbersIn([bundle]).forEach((number) => (isDone ? done.add(number) : done.delete(number)));
      if (!isDone) spoiled = spoiled.filter((one) => !within([bundle], one.bar));
      else if (body.spoiled) {
        const staying = spoiled.filter((one) => one.bar !== bar || one.planned);
        spoiled = [...staying, ...body.spoiled.map((piece) => ({ bar, piece, planned: false }))];
      }
    }
    return { ...progress, done: rangesOf(done), spoiled, last, plan: { ...progress.plan, done: done.size } };
  }
}
