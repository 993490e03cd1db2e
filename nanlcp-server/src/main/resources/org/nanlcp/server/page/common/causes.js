// Shows why a file was refused, on the screens that have no form for every option. Each answer is a button.
import { fieldOf } from "./catalog.js";
import { button, capital, h } from "./dom.js";

/** @typedef {import("./api.js").Cause} Cause @typedef {import("./api.js").Choice} Choice */

/** @param {string} name */
function labelOf(name) {
  return fieldOf(name)?.label ?? name;
}

/** Its sentence, with the options under the names that the page has for them. @param {Cause} cause */
export function sentence({ detail, file, parts = [{ text: detail }], question }) {
  const text = question ?? parts.map(({ text, parameter }) => text ?? `“${labelOf(parameter ?? "")}”`).join("");
  return file ? `${file}: ${text}` : capital(text);
}

/** Its choices; or else the values that its sentence proposes. @param {Cause} cause @returns {Choice[]} */
function choicesOf({ choices, parts = [] }) {
  return (
    choices ??
    parts.flatMap(({ parameter = "", values = [] }) =>
      values
        .filter((value) => fieldOf(parameter)?.options?.some(([option]) => value.endsWith(option)))
        .map((value) => ({ words: `${labelOf(parameter)}: ${value.replace(/^.*:/, "")}`, parameter, value })),
    )
  );
}

/**
 * @param {Cause[]} causes
 * @param {(choice: Choice) => void} chosen
 */
export function causeCards(causes, chosen) {
  return causes.map((cause) =>
    h(
      "div",
      { class: cause.question ? "question" : "question bad", role: "group" },
      h("p", {}, sentence(cause), cause.choices ? ":" : "."),
      h(
        "div",
        { class: "choices" },
        ...choicesOf(cause).map((choice) =>
          button(choice.parameter === "unit" ? choice.words : capital(choice.words), () => chosen(choice)),
        ),
      ),
    ),
  );
}

/**
 * The answers so far. A click takes one back.
 * @param {Choice[]} answers
 * @param {(left: Choice[]) => void} changed
 */
export function answerChips(answers, changed) {
  const chip = (/** @type {Choice} */ one) =>
    button(`${capital(one.words)} ×`, () => changed(answers.filter((other) => other !== one)), {
      "aria-label": `Take back ${one.words}`,
    });
  return answers.length > 0 && h("div", { class: "answers" }, ...answers.map(chip));
}
