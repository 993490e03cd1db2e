// The mappings that the planner has confirmed. This module alone knows that they are kept in the browser.
import { fileName } from "./dom.js";
import { changed } from "./state.js";

/**
 * @typedef {object} Mapping
 * @property {string} name a file's name, by which the server says that it used this one
 * @property {import("./state.js").ListName} list the kind of list that it reads
 * @property {string[]} headings
 * @property {string} text TOML
 */

const KEY = "mappings";

/** Each is a part of every request, and the server takes 100 parts. */
const MOST = 90;

/** The newest first. @returns {Mapping[]} */
export function kept() {
  try {
    const { format, mappings } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return format === 1 ? mappings : [];
  } catch {
    return [];
  }
}

/**
 * Keeps a mapping in place of the one for the same headings, and says whether the browser let it.
 * @param {Mapping} mapping its name is made unique
 * @param {string} [replaced] the name of one that it surely replaces
 */
export function keep(mapping, replaced) {
  const former = kept().filter((old) => old.name === replaced || kindOf(old) === kindOf(mapping));
  const others = kept().filter((old) => !former.some(({ name }) => name === old.name));
  const stem = mapping.name.replace(/\.[^.]*$/, "");
  let name = former[0]?.name ?? fileName(stem, "mapping.toml");
  for (let number = 2; others.some((old) => old.name === name); number++)
    name = fileName(stem, `mapping-${number}.toml`);
  return store([{ ...mapping, name }, ...others].slice(0, MOST));
}

/** @param {string} name */
export function discard(name) {
  store(kept().filter((old) => old.name !== name));
}

/** Another tab may keep or discard one that reads this tab's lists. */
export function followOtherTabs() {
  addEventListener("storage", (event) => (event.key ?? KEY) === KEY && changed("edit"));
}

/** Headings are the same whatever their order, case and spacing. @param {Mapping} mapping */
function kindOf({ list, headings }) {
  return JSON.stringify([list, headings.map((heading) => heading.toLowerCase().replace(/\s/g, "")).sort()]);
}

/** @param {Mapping[]} mappings */
function store(mappings) {
  try {
    localStorage.setItem(KEY, JSON.stringify({ format: 1, mappings }));
    return true;
  } catch {
    return false;
  }
}
