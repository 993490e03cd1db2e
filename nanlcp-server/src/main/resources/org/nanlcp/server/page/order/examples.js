// The examples that come with nanlcp, each with its stock and rules.
import { call, complain } from "../common/api.js";
import { button, h } from "../common/dom.js";
import { blank, state, undoably, uploadOf } from "./state.js";

/** @type {{ title: string, shows: string, file: string, rack?: string, stock: string[] | string, fields: Record<string, string> }[]} */
const EXAMPLES = [
  {
    title: "Carport",
    shows: "Timber, and a saw's kerf",
    file: "carport.csv",
    stock: ["6000", ""],
    fields: { kerf: "3", setupCost: "0.5" },
  },
  {
    title: "Paper mill",
    shows: "Jumbo rolls, where setups matter",
    file: "paper-mill.csv",
    stock: ["5600", "900"],
    fields: { setupCost: "1200", overrun: "any" },
  },
  {
    title: "Gates",
    shows: "Two steel sections, and a rack of remnants",
    file: "gates.csv",
    rack: "rack.csv",
    stock: ["6000", "42"],
    fields: { kerf: "3", trim: "10", minOffcut: "500", prefer: "offcuts" },
  },
  {
    title: "Platform",
    shows: "A bill of materials as it was exported",
    file: "platform.csv",
    stock: ["12000", ""],
    fields: { kerf: "3" },
  },
  {
    title: "Coils",
    shows: "Strips ordered in kilograms",
    file: "coil-orders.csv",
    stock: ["1219", "5600"],
    fields: { stockWeight: "8000", trim: "4", overrun: "10%", underrun: "10%", setupCost: "400" },
  },
  {
    title: "Coil yard",
    shows: "Coils that each have a weight and a price of their own",
    file: "yard/orders.csv",
    stock: "yard/coils.csv",
    fields: { trim: "5", setupCost: "250", minOffcut: "100" },
  },
];

/** @param {string} name */
async function fetchFile(name) {
  return uploadOf(new File([await (await call(`examples/${name}`)).blob()], name.replace("/", "-")));
}

/** @param {(typeof EXAMPLES)[number]} example */
async function open({ title, file, rack, stock, fields }) {
  try {
    const next = { ...blank(), upload: await fetchFile(file), fields: { ...fields }, useRack: false };
    if (typeof stock === "string") next.stock.upload = await fetchFile(stock);
    else next.stock.rows = [[...stock, "", ""]];
    next.remnants.upload = rack ? await fetchFile(rack) : null;
    undoably(`The example ${title} took the place of your entries.`, () => Object.assign(state, next));
  } catch (failure) {
    complain(failure);
  }
}

export function exampleButtons() {
  return EXAMPLES.map((example) =>
    button([h("b", {}, example.title), h("small", {}, example.shows)], () => open(example)),
  );
}
