// Picks a label's code out of the keys that a scanner types.

/** A scanner never pauses so long, and a code that broke off must not spoil the next. */
const PAUSE_MILLIS = 1000;

/** No code is shorter, and no hand types so much by chance. */
const SHORTEST = 8;

export class Scanner {
  #text = "";
  #lastAt = 0;

  /**
   * Takes one key.
   * @param {string} key as a keyboard event names it
   * @param {number} at in milliseconds
   * @returns {{ swallow: boolean, code?: string }} a key within a code must not press the button that has the focus
   */
  press(key, at) {
    if (at - this.#lastAt > PAUSE_MILLIS) this.#text = "";
    this.#lastAt = at;
    const within = this.#text !== "";
    if (key === "Enter" || key === "Tab") {
      const code = this.#text;
      this.#text = "";
      return code.length >= SHORTEST ? { swallow: true, code } : { swallow: within && key === "Enter" };
    }
    if ([...key].length === 1 && (within || key !== " ")) this.#text += key;
    return { swallow: within && [...key].length === 1 };
  }
}

/** Such as "week|7|2|W04 jamb|1410". @param {string} code */
export function parseCode(code) {
  const [job, bar, piece, name, length, ...more] = code.trim().split("|");
  if (more.length > 0 || !/^\d+$/.test(bar ?? "") || !Number(length)) return null;
  return {
    job,
    bar: Number(bar),
    piece: piece === "offcut" ? piece : Number(piece),
    name: name.replace(/ \(extra\)$/, ""),
    length: Number(length),
  };
}
