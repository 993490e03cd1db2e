// What must be settled before a solve: doubts as questions with their choices, and errors.
import { answer, worded } from "./answers.js";
import { SEARCH } from "../common/catalog.js";
import { openAssumptions } from "./confirmation.js";
import { button, capital, h } from "../common/dom.js";
import { settleUnit, unitDoubt } from "./fields.js";
import { message } from "./message.js";
import { contents, last, read, refresh } from "./reader.js";
import { orderFile, request, valuesOf } from "./request.js";
import { blank, changed, state, undoably } from "./state.js";

/** @typedef {import("../common/api.js").Choice} Choice */

const MOST_TRIED = 4;

/** @type {Record<string, string>} */
const UNIT_NAMES = { mm: "millimetres", cm: "centimetres", m: "metres", in: "inches", ft: "feet" };

const SMALL_FILE = 100_000;

/** What stands between the planner and a solve. The stock may change the reading, so that is confirmed last. */
export function obstacle() {
  if (state.rivalRules === state.source) return "rules";
  if (last.passing) return "server";
  if (!last.busy && unitDoubt(last.reading?.job.unit)) return "unit";
  if (last.causes.length > 0) return "questions";
  if (!last.reading) return "order";
  if (!last.reading.job.stocks) return "stock";
  return openAssumptions().length > 0 ? "assumptions" : null;
}

export function questions() {
  // The answers to these two decide which errors there are.
  if (obstacle() === "rules") return [rivalRules()];
  return obstacle() === "unit" ? [whichUnit()] : last.causes.map(card);
}

/** Whether it offers a reading, and is no error that at best can be left out. @param {import("../common/api.js").Cause} cause */
export function isDoubt(cause) {
  return cause.choices?.some((choice) => choice.parameter !== "skipRows") ?? false;
}

/**
 * @param {import("../common/api.js").Cause} cause
 * @param {number} index
 */
function card(cause, index) {
  const { choices = [] } = cause;
  const tried = isDoubt(cause) && last.causes.length === 1 && choices.length <= MOST_TRIED;
  return h(
    "div",
    { class: isDoubt(cause) ? "question" : "question bad", role: "group", "aria-labelledby": `cause-${index}` },
    h(
      "h3",
      {},
      isDoubt(cause)
        ? "Which did you mean?"
        : last.passing
          ? "The order cannot be read just now"
          : "This needs mending",
    ),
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
  return button([h("b", {}, capital(choice.words)), outcome], () => answer(worded(choice.parameter, choice.value)));
}

function whichUnit() {
  const { former = "", unit = "", lengths = [] } = unitDoubt(last.reading?.job.unit) ?? {};
  const offer = (/** @type {string} */ meant, /** @type {string} */ more) =>
    button([h("b", {}, `They are in ${UNIT_NAMES[meant]}`), h("small", {}, more)], () => {
      settleUnit(meant, unit);
      changed("reset");
    });
  return h(
    "div",
    { class: "question", role: "group", "aria-labelledby": "which-unit" },
    h("h3", {}, "Which did you mean?"),
    h(
      "p",
      { id: "which-unit" },
      `This order is in ${UNIT_NAMES[unit]}, and these lengths name no unit: ${lengths.slice(0, 8).join(", ")}${lengths.length > 8 ? ", …" : ""}.`,
    ),
    h(
      "div",
      { class: "choices" },
      offer(unit, "As this order is"),
      offer(former, state.lengthsIn && "As for the order before"),
    ),
  );
}

function rivalRules() {
  const useFile = () => {
    const { stock, remnants } = blank();
    const answers = { ...state.answers, stock: [], remnants: [] };
    const fields = Object.fromEntries(valuesOf(SEARCH));
    undoably("The stock and rules were cleared.", () =>
      Object.assign(state, { stock, remnants, answers, fields, rivalRules: null }),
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
