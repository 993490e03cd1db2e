// What the planner has yet to confirm of a reading, and what confirming it keeps.
import { listOf } from "./answers.js";
import { complain, Refusal } from "../common/api.js";
import { toast } from "../common/dom.js";
import { discard, keep } from "../common/mappings.js";
import { last, refresh, takeAsFirst } from "./reader.js";
import { hasOwnHeadings, keyOf, orderFile } from "./request.js";
import { changed, inputOf, LISTS, state } from "./state.js";

/** @typedef {import("./state.js").ListName} ListName */

/** A confirmation holds only for the list as it was then. @param {ListName} list */
function confirmed(list) {
  const record = state.confirmed[inputOf(list)];
  return record?.key === keyOf(list) ? record : { answers: "[]", assumptions: [] };
}

/** @param {ListName} list */
function answersOn(list) {
  return JSON.stringify(state.answers[inputOf(list)]);
}

/** A warning with choices is an assumption. It is about the list that they are aimed at. @param {ListName} list */
function assumedOf(list) {
  const all = last.causes.length === 0 ? (last.reading?.diagnostics ?? []) : [];
  return all.filter(({ choices }) => choices?.length && listOf(choices[0].value) === list);
}

/** @param {ListName} list */
function openOf(list) {
  const known = new Set(confirmed(list).assumptions);
  return assumedOf(list).filter(({ detail }) => !known.has(detail));
}

/** The assumptions that stand in the way of a solve. */
export function openAssumptions() {
  return LISTS.flatMap(openOf);
}

/** Those that were confirmed, and that no mapping has settled. */
export function confirmedAssumptions() {
  const open = openAssumptions();
  return LISTS.flatMap(assumedOf).filter((one) => !open.includes(one));
}

/** The lists of which something was assumed or answered since they were last confirmed. */
export function unconfirmed() {
  return LISTS.filter((list) => openOf(list).length > 0 || answersOn(list) !== confirmed(list).answers);
}

/** What would know a list again; null if it has no headings of its own. @param {ListName} list */
export function mappingFor(list) {
  const columns = last.reading?.columns.filter(({ input }) => input === list) ?? [];
  const headed = new Set(columns.filter(({ heading }) => heading).map(({ table }) => table));
  const text = last.reading?.mappings[list]?.text;
  if (!text || hasOwnHeadings(list) || headed.size === 0 || columns.some(({ table }) => !headed.has(table)))
    return null;
  const file = (list !== "order" && state[list].upload?.file) || orderFile();
  return { name: file?.name ?? list, list, headings: columns.map(({ heading }) => heading), text };
}

/** @param {boolean} remember whether to keep the mappings too */
export async function confirm(remember) {
  // A reading that is under way is confirmed only if it turns out as the one on the screen.
  const decisions = () => JSON.stringify([last.reading?.mappings, last.reading?.diagnostics, last.causes]);
  const shown = decisions();
  if (last.busy && !((await refresh()) && decisions() === shown)) return;
  const keeping = unconfirmed().map((list) => ({
    mapping: remember && mappingFor(list),
    used: last.reading?.mappings[list]?.used,
  }));
  for (const list of unconfirmed()) {
    const assumptions = assumedOf(list).map(({ detail }) => detail);
    state.confirmed[inputOf(list)] = { key: keyOf(list), answers: answersOn(list), assumptions };
  }
  takeAsFirst();
  let refusal = "";
  try {
    for (const { mapping, used } of keeping) if (mapping) await keep(mapping, used);
  } catch (failure) {
    refusal = failure instanceof Refusal ? failure.message : "this browser does not let the page keep it";
  }
  changed("edit");
  if (refusal) toast(`The reading is confirmed for this order only: ${refusal}.`);
}

/** The list that it read is guessed at again, and asked about. @param {import("../common/mappings.js").Mapping} mapping */
export async function forget(mapping) {
  try {
    await discard(mapping.name);
  } catch (failure) {
    return complain(failure);
  }
  if (last.reading?.mappings[mapping.list]?.used === mapping.name) delete state.confirmed[inputOf(mapping.list)];
  changed("edit");
  toast(`${mapping.name} is forgotten.`, () => keep(mapping).then(() => changed("edit"), complain));
}
