// The server's parameters in a planner's words.

/**
 * @typedef {object} Field
 * @property {string} name the parameter
 * @property {string} label
 * @property {string} help
 * @property {string} [usual] what an empty field means
 * @property {[string, string][]} [options]
 * @property {boolean} [tick]
 */

/** @type {Field[]} */
export const IN_VIEW = [
  { name: "kerf", label: "Kerf", usual: "0", help: "What the blade takes at each cut." },
  {
    name: "setupCost",
    label: "Setup cost",
    usual: "0",
    help: "For each pattern. With no prices, 1 is one bar or roll.",
  },
  {
    name: "unit",
    label: "Unit",
    usual: "as read",
    help: "Of numbers that name none.",
    options: ["mm", "cm", "m", "in", "ft"].map((unit) => [unit, unit]),
  },
];

/** These come into view for an order that needs them. @type {Field[]} */
export const AMOUNTS = [
  { name: "stockWeight", label: "Stock weight", help: "Of the longest stock, such as 8000 or 8t." },
  { name: "stockRunLength", label: "Run length", help: "On one stock roll, such as 3000 m." },
];

/** @type {Record<string, Field[]>} */
export const RULES = {
  "Ends and leftovers": [
    { name: "trim", label: "Trim", usual: "0", help: "Lost at each end of the stock." },
    { name: "trimStart", label: "Trim at the start", help: "If the first end differs." },
    { name: "trimEnd", label: "Trim at the end", help: "If the last end differs." },
    { name: "minOffcut", label: "Shortest offcut", usual: "keep none", help: "A leftover this long goes on the rack." },
    { name: "maxScrap", label: "Longest scrap", usual: "any", help: "A leftover is at most this, or else an offcut." },
    { name: "maxWaste", label: "Most waste", usual: "any", help: "What one bar or roll may leave unused." },
    {
      name: "prefer",
      label: "At equal cost",
      usual: "usual",
      help: "Usually the plan with the fewest patterns wins.",
      options: [
        ["patterns", "few patterns"],
        ["offcuts", "good offcuts"],
      ],
    },
  ],
  Quantities: [
    {
      name: "overrun",
      label: "May go over by",
      usual: "0",
      help: "For each item: pieces, a share such as 10%, or any.",
    },
    {
      name: "underrun",
      label: "May fall short by",
      usual: "0",
      help: "Pieces, or a share such as 5%. Each missing piece has a cost.",
    },
    {
      name: "partial",
      label: "Partial plan",
      tick: true,
      help: "Cut what the stock allows, and list what is missing.",
    },
  ],
  "The machine": [
    { name: "maxPieces", label: "Most pieces", usual: "any", help: "In one pattern, as the knives allow." },
    { name: "maxDistinct", label: "Most lengths", usual: "any", help: "Different lengths in one pattern." },
    {
      name: "minRun",
      label: "Shortest run",
      usual: "1",
      help: "The fewest bars or rolls that a pattern is set up for.",
    },
    { name: "runMultiple", label: "Bundle size", usual: "1", help: "Each pattern runs a multiple of this." },
    { name: "maxPatterns", label: "Most patterns", usual: "any", help: "In the whole plan." },
  ],
};

/** @type {Field[]} */
export const SEARCH = [
  { name: "timeLimit", label: "Time limit", help: "In seconds. Most orders need less." },
  {
    name: "effort",
    label: "Effort",
    help: "How long to go on when the plan no longer improves.",
    options: ["quick", "normal", "full"].map((effort) => [effort, effort]),
  },
  { name: "gap", label: "Close enough", help: "End once the plan is proven this near the best, such as 0.5%." },
  {
    name: "sequence",
    label: "Running order",
    help: "Few knife moves, or few open stacks.",
    options: [
      ["knives", "knives"],
      ["stacks", "stacks"],
    ],
  },
  { name: "seed", label: "Seed", help: "Another number takes the search another way." },
  { name: "method", label: "Method", help: "The others are for comparison, or your own.", options: [] },
];

/** Hints about one order, which go when another order comes. @type {Field[]} */
export const READING = [
  { name: "skipRows", label: "Leave out rows", help: "By their numbers, such as 4,7-9." },
  { name: "keepRows", label: "Use rows", help: "Rows that are pieces, whatever they look like." },
  { name: "sheet", label: "Sheet", help: "The workbook's sheets with the order, or all." },
  { name: "stockSheet", label: "Stock sheet", help: "The workbook's sheet with the stock." },
  {
    name: "decimal",
    label: "Decimal mark",
    help: "Whether 2.400 is 2.4 or 2400.",
    options: [
      ["point", "point"],
      ["comma", "comma"],
    ],
  },
  {
    name: "typed",
    label: "Two bare numbers",
    help: "Which is the length in a line such as 4 x 96.",
    options: [
      ["length-first", "length first"],
      ["quantity-first", "quantity first"],
      ["larger", "the larger"],
    ],
  },
  {
    name: "hiddenRows",
    label: "Hidden rows",
    help: "Those filtered out or struck through too.",
    options: [
      ["keep", "use them"],
      ["skip", "leave them out"],
    ],
  },
  {
    name: "blankMaterial",
    label: "Blank material",
    help: "What an empty cell in the material column means.",
    options: [
      ["above", "as above"],
      ["none", "none"],
    ],
  },
  { name: "delimiter", label: "Separator", help: "comma, semicolon, tab, space or a character." },
  { name: "encoding", label: "Encoding", help: "If accents look wrong: UTF-8, windows-1252 and so on." },
  { name: "job", label: "Job", help: "Which of a file with several, from 1." },
];

export const JOB_FIELDS = [...IN_VIEW, ...AMOUNTS, ...Object.values(RULES).flat()];

/** What a column can be. The planner can give it the roles that have a parameter. */
export const ROLES = /** @type {Record<string, { label: string, parameter?: string, several?: boolean }>} */ ({
  length: { label: "Length", parameter: "lengthColumn" },
  quantity: { label: "Quantity", parameter: "quantityColumn" },
  weight: { label: "Weight", parameter: "weightColumn" },
  runLength: { label: "Run length", parameter: "runLengthColumn" },
  material: { label: "Material", parameter: "materialColumn", several: true },
  label: { label: "Label", parameter: "labelColumn", several: true },
  unit: { label: "Unit" },
  cost: { label: "Price" },
  min: { label: "Minimum" },
  max: { label: "Maximum" },
  underrun: { label: "Under" },
  overrun: { label: "Over" },
  optional: { label: "Optional" },
  shortCost: { label: "Shortage cost" },
  trimStart: { label: "Start trim" },
  trimEnd: { label: "End trim" },
});

/** A parameter in words, if the page knows it. @param {string} name */
export function labelOf(name) {
  const role = Object.values(ROLES).find((known) => known.parameter === name);
  return role
    ? `${role.label} column`
    : [...JOB_FIELDS, ...SEARCH, ...READING].find((field) => field.name === name)?.label;
}
