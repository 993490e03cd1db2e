// What was assumed, the one question whether the reading is right, and the mappings that answers to it have left.
import { answer, worded } from "./answers.js";
import { confirm, confirmedAssumptions, forget, mappingFor, openAssumptions, unconfirmed } from "./confirmation.js";
import { button, capital, fill, h, saveAs } from "../common/dom.js";
import { kept } from "../common/mappings.js";
import { message } from "./message.js";
import { LISTS } from "./state.js";

/** @typedef {import("../common/mappings.js").Mapping} Mapping */

const NOUNS = { order: "the order", stock: "the stock list", remnants: "the rack" };

/**
 * @param {import("../common/api.js").Cause} cause
 * @param {boolean} open or else its first choice, which confirms it, is made
 */
function assumption(cause, open) {
  const offers = (cause.choices ?? [])
    .slice(open ? 0 : 1)
    .map(({ words, parameter, value }) => button(capital(words), () => answer(worded(parameter, value))));
  return h(
    "div",
    { class: "assumption", role: "group", "aria-label": cause.question },
    h("p", {}, h("b", {}, open ? "Assumed: " : "Confirmed: "), ...message(cause), "."),
    h("div", { class: "choices" }, ...offers),
  );
}

function question() {
  const lists = unconfirmed();
  const unknowable = lists.filter((list) => !mappingFor(list));
  const remembers = unknowable.length < lists.length;
  const open = openAssumptions();
  const why = unknowable.map(
    (list) => ` ${capital(NOUNS[list])} is typed or has no headings, so it cannot be known again.`,
  );
  return (
    lists.length > 0 &&
    h(
      "div",
      { id: "confirmation", role: "group", "aria-labelledby": "confirmation-title" },
      ...open.map((cause) => assumption(cause, true)),
      h("h3", { id: "confirmation-title" }, "Is this reading right?"),
      h(
        "p",
        {},
        "Check the columns and the pieces below.",
        open.length > 0 && " Nothing is solved before you confirm.",
        ...why,
      ),
      h(
        "div",
        { class: "choices" },
        remembers && button("Yes, and remember it for files like this", () => confirm(true), { class: "primary" }),
        button("Yes, for this order only", () => confirm(false), { class: remembers ? undefined : "primary" }),
      ),
    )
  );
}

/** @param {Mapping} mapping */
function tools(mapping) {
  const link = (/** @type {string} */ words, /** @type {() => void} */ action) =>
    button(words, action, { class: "link", "aria-label": `${words} ${mapping.name}` });
  return [link("Download", () => saveAs(mapping.text, mapping.name)), " ", link("Forget", () => forget(mapping))];
}

/** What it settles besides the roles, such as a unit. No column shows that. @param {Mapping} mapping */
function settled({ text }) {
  const lines = [...(text.split("[answers]\n")[1] ?? "").matchAll(/^(\w+) = (".*")$/gm)];
  return lines.map(([, parameter, value]) => `${worded(parameter, JSON.parse(value)).words}. `).join("");
}

/** @param {import("./reader.js").Reading} reading */
export function confirmation(reading) {
  const used = LISTS.flatMap((list) => kept().filter(({ name }) => name === reading.mappings[list]?.used));
  const notice = (/** @type {Mapping} */ mapping) =>
    h(
      "p",
      { class: "notice good" },
      h("b", {}, "Remembered: "),
      `${NOUNS[mapping.list]} is read as you confirmed for its headings, by ${mapping.name}. `,
      settled(mapping),
      unconfirmed().includes(mapping.list) && "Any answer below beats it. ",
      ...tools(mapping),
    );
  return [...used.map(notice), question(), ...confirmedAssumptions().map((cause) => assumption(cause, false))];
}

const fold = h("details", { class: "fold", id: "mappings" });

/** All that are kept, so that one which makes a file unreadable can be forgotten too. */
export function mappingsFold() {
  const line = (/** @type {Mapping} */ mapping) =>
    h(
      "p",
      {},
      h("b", {}, mapping.name),
      ` for ${NOUNS[mapping.list]} `,
      ...tools(mapping),
      h("small", {}, mapping.headings.filter(Boolean).join(", ")),
    );
  const all = kept();
  fill(fold, h("summary", {}, `Remembered readings (${all.length})`), ...all.map(line));
  return all.length > 0 && fold;
}
