// The mappings that planners have confirmed. The server's store keeps them; a server that has none leaves that to the browser.
import { json, send } from "./api.js";
import { server } from "./connection.js";
import { fileName } from "./dom.js";

/**
 * @typedef {object} Mapping
 * @property {string} name a file's name, by which the server says that it used this one
 * @property {"order" | "stock" | "remnants"} list the kind of list that it reads
 * @property {string[]} headings
 * @property {string} text TOML
 */

const KEY = "mappings";

/** Each is a part of every request, and the server takes 100 parts. */
const MOST = 90;

/** @type {Mapping[]} */
let all = [];

/** The newest first. */
export function kept() {
  return all.slice(0, MOST);
}

/** @returns {Mapping[]} */
function inBrowser() {
  try {
    const { format, mappings } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return format === 1 ? mappings : [];
  } catch {
    return [];
  }
}

/** Reads them again, and says whether somebody has changed them. Those that this browser kept move to the store. */
export async function loadMappings() {
  const before = JSON.stringify(all);
  all = server.store ? (await json("v1/mappings")).mappings : inBrowser();
  const own = server.store ? inBrowser() : [];
  for (const mapping of own.toReversed()) {
    if (!all.some((other) => kindOf(other) === kindOf(mapping))) await keep(mapping);
  }
  if (own.length > 0) localStorage.removeItem(KEY);
  return JSON.stringify(all) !== before;
}

/**
 * Keeps a mapping in place of the one for the same headings.
 * @param {Mapping} mapping its name is made unique
 * @param {string} [replaced] the name of one that it surely replaces
 */
export async function keep(mapping, replaced) {
  const former = all.filter((old) => old.name === replaced || kindOf(old) === kindOf(mapping));
  const others = all.filter((old) => !former.includes(old));
  const stem = mapping.name.replace(/(-mapping(-\d+)?)?\.[^.]*$/, "");
  let name = former[0]?.name ?? fileName(stem, "mapping.toml");
  for (let number = 2; others.some((old) => old.name === name); number++)
    name = fileName(stem, `mapping-${number}.toml`);
  if (!server.store) return storeInBrowser([{ ...mapping, name }, ...others].slice(0, MOST));
  all = (await send("PUT", `v1/mappings/${encodeURIComponent(name)}`, mapping)).mappings;
  for (const old of former.slice(1)) await discard(old.name);
}

/** @param {string} name */
export async function discard(name) {
  if (server.store) all = (await send("DELETE", `v1/mappings/${encodeURIComponent(name)}`)).mappings;
  else storeInBrowser(all.filter((old) => old.name !== name));
}

/** Headings are the same whatever their order, case and spacing. @param {Mapping} mapping */
function kindOf({ list, headings }) {
  return JSON.stringify([list, headings.map((heading) => heading.toLowerCase().replace(/\s/g, "")).sort()]);
}

/** @param {Mapping[]} mappings */
function storeInBrowser(mappings) {
  localStorage.setItem(KEY, JSON.stringify({ format: 1, mappings }));
  all = mappings;
}
