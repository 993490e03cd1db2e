// A list of the store that can be searched, grows on demand, and follows what others change.
import { json, patience, Refusal, repeat } from "./api.js";
import { button, capital, fill, h, redrawer } from "./dom.js";

const PAGE = 100;
const WATCH_MILLIS = 2500;

/**
 * @template {{ total: number }} T
 * @param {object} options
 * @param {string} options.label what the search field asks for
 * @param {() => string} options.path the route, with any query of its own
 * @param {(list: T, words: string) => import("./dom.js").Child[]} options.draw
 * @param {AbortSignal} options.left
 */
export function listing({ label, path, draw, left }) {
  const element = h("div", { class: "listing", id: "listing", tabindex: "-1" });
  const search = h("input", { type: "search", id: "search", "aria-label": label, placeholder: label });
  let redraw = redrawer(element);
  let limit = PAGE;
  let turn = 0;

  async function refresh() {
    const mine = ++turn;
    const words = search.value.trim();
    try {
      /** @type {T} */
      const list = await json(`${path()}&${new URLSearchParams({ find: words, limit: String(limit) })}`, {
        signal: patience(),
      });
      const more = () => {
        limit += 4 * PAGE;
        refresh();
      };
      const rest = list.total > limit && button(`Show more of the ${list.total - limit} others`, more, { id: "more" });
      if (mine === turn) redraw([list, words, path()], () => [...draw(list, words), rest]);
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      if (mine !== turn || failure.status === 0) return;
      fill(element, h("p", { class: "notice bad" }, `${capital(failure.message)}.`));
      redraw = redrawer(element);
    }
  }

  search.addEventListener("input", () => {
    limit = PAGE;
    refresh();
  });
  repeat(WATCH_MILLIS, refresh, left);
  return { element, search, refresh };
}
