// Loads the page's modules outside a browser. Those with its logic need nothing of one but the table of options.
const field = (name, scope, group, more) => ({ name, label: name, scope, group, onPage: true, ...more });

const OPTIONS = [
  field("kerf", "field", "basics", { isLength: true }),
  field("setupCost", "field", "basics"),
  field("partial", "field", "quantities", { tick: true }),
  field("unit", "hint", "reading"),
  field("sheet", "hint", "reading"),
  field("skipRows", "hint", "reading", { repeatable: true }),
];

globalThis.fetch = async () => ({ json: async () => OPTIONS });

export function load(name) {
  return import(`../../main/resources/org/nanlcp/server/page/${name}.js`);
}

/** A plan's view with a group for each list of lengths. */
export function viewOf(...bars) {
  const stock = { id: "6000", length: 6000, room: 5980, materials: [] };
  const groups = bars.map((lengths, index) => ({
    first: index + 1,
    last: index + 1,
    bundle: 1,
    mark: lengths.join(),
    stock,
    parts: lengths.map((length) => ({ id: `part ${length}`, length, count: 1, details: {} })),
  }));
  return { groups, stocks: [stock] };
}

export function progressOf(done, version = 1, more = {}) {
  return { plan: { id: "P", fileId: `P-${version}`, version }, done, spoiled: [], ...more };
}
