// What must be settled before a solve: doubts as questions with their choices, and errors.
import { answer } from "./answers.js";
import { fieldOf, SEARCH } from "./catalog.js";
import { button, capital, h } from "./dom.js";
import { message } from "./message.js";
import { contents, last, obstacle, read, refresh } from "./reader.js";
import { orderFile, request, valuesOf } from "./request.js";
import { blank, changed, replace, state } from "./state.js";

/** @typedef {import("./api.js").Choice} Choice */

const MOST_SHOWN = 6;
const MOST_TRIED = 4;
const SMALL_FILE = 100_000;

export function questions() {
  // Its answer decides which errors there are.
  if (obstacle() === "rules") return [rivalRules()];
  const shown = last.causes.slice(0, MOST_SHOWN).map(card);
  const more = last.causes.length - shown.length;
  return [...shown, more > 0 && h("p", { class: "muted" }, `${more} more will follow.`)];
}

/** Whether it offers a reading, and is no error that at best can be left out. @param {import("./api.js").Cause} cause */
export function isDoubt(cause) {
  return cause.choices?.some((choice) => choice.parameter !== "skipRows") ?? false;
}

/**
 * @param {import("./api.js").Cause} cause
 * @param {number} index
 */
function card(cause, index) {
  const { choices = [] } = cause;
  const tried = isDoubt(cause) && last.causes.length === 1 && choices.length <= MOST_TRIED;
  return h(
    "div",
    { class: isDoubt(cause) ? "question" : "question bad", role: "group", "aria-labelledby": `cause-${index}` },
    h("h3", {}, isDoubt(cause) ? "Which did you mean?" : "This needs mending"),
    h("p", { id: `cause-${index}` }, ...message(cause), isDoubt(cause) ? ":" : "."),
    h(
      "div",
      { class: "choices" },
      ...choices.map((choice) => offer(choice, tried)),
      last.passing && button("Try again", refresh),
    ),
  );
}

/**
 * @param {Choice} choice
 * @param {boolean} tried whether to show the order that it would give
 */
function offer(choice, tried) {
  const outcome = h("small", {});
  const trial = tried && (orderFile()?.size ?? 0) < SMALL_FILE && !/^(stock|remnants):/.test(choice.value) && request();
  if (trial) {
    trial.query.append(choice.parameter, choice.value);
    read(trial).then(
      ({ job, lengths }) => {
        const first = job.items
          .slice(0, 3)
          .map((item, k) => (item.quantity === undefined ? lengths[k] : `${item.quantity} × ${lengths[k]}`));

        outcome.textContent = `${contents(job.items)}: ${first.join(", ")}${job.items.length > 3 ? ", …" : ""}`;
      },
      () => {},
    );
  }
  const words = `${fieldOf(choice.parameter)?.label ?? choice.parameter}: ${choice.value}`;
  return button([h("b", {}, capital(choice.words)), outcome], () => answer({ ...choice, words }));
}

function rivalRules() {
  const useFile = () => {
    const { stock, remnants } = blank();
    const answers = { ...state.answers, stock: [], remnants: [] };
    replace(
      { stock, remnants, answers, fields: Object.fromEntries(valuesOf(SEARCH)), rivalRules: null },
      "The stock and rules were cleared.",
    );
  };
  const usePage = () => {
    state.rivalRules = null;
    changed("edit");
  };
  return h(
    "div",
    { class: "question", role: "group", "aria-labelledby": "rival-rules" },
    h("h3", {}, "Which did you mean?"),
    h(
      "p",
      { id: "rival-rules" },
      "A job file has its own stock and rules, and some are entered on this page too. Plan with:",
    ),
    h(
      "div",
      { class: "choices" },
      button(h("b", {}, "The file's alone"), useFile),
      button([h("b", {}, "Those on this page"), h("small", {}, "and the file's where a field is empty")], usePage),
    ),
  );
}
