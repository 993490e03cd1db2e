// The one dialog in which the page asks before it acts.
import { Refusal } from "./api.js";
import { button, byId, capital, fill, h } from "./dom.js";

/** @typedef {import("./dom.js").Child} Child */

function dialog() {
  return /** @type {HTMLDialogElement} */ (byId("dialog"));
}

/**
 * @param {string} title
 * @param {Child[]} content
 */
export function openDialog(title, content, kind = "") {
  dialog().className = kind;
  fill(dialog(), h("h2", { id: "dialog-title" }, title), ...content);
  if (!dialog().open) dialog().showModal();
}

export function closeDialog() {
  dialog().close();
}

/**
 * Offers choices. The keyboard begins on Cancel, so that no key which is still down makes one.
 * @param {string} title
 * @param {string} text
 * @param {[words: string, more: string, action: () => unknown][]} choices
 * @param {string} none the words for making none of them
 * @param {string} kind
 */
export function ask(title, text, choices, none = "Cancel", kind = "") {
  const offers = choices.map(([words, more, action]) =>
    button([h("b", {}, words), h("small", {}, more)], () => {
      closeDialog();
      action();
    }),
  );
  const cancel = button(none, closeDialog, { id: "dialog-cancel" });
  openDialog(
    title,
    [text && h("p", {}, text), h("div", { class: "choices" }, ...offers), h("div", { class: "tools" }, cancel)],
    kind,
  );
  cancel.focus();
}

/**
 * Shows a form. It closes once its action has succeeded; else it says why not, and keeps what was typed.
 * @param {string} title
 * @param {Child[]} content
 * @param {string} words those of its button
 * @param {() => Promise<unknown>} action
 * @param {{ kind?: string, other?: Child }} more its look, and a further button
 */
export function openForm(title, content, words, action, { kind = "", other } = {}) {
  const fault = h("p", { class: "notice bad", role: "alert", hidden: true });
  const confirm = h("button", { class: "primary", id: "dialog-confirm" }, words);
  const submit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    if (confirm.disabled) return;
    confirm.disabled = true;
    try {
      await action();
      if (form.isConnected) closeDialog();
    } catch (failure) {
      fault.hidden = false;
      fault.textContent = Refusal.of(failure)
        .causes.map(({ detail }) => `${capital(detail)}.`)
        .join(" ");
    }
    confirm.disabled = false;
  };
  const form = h(
    "form",
    { submit, autocomplete: "off" },
    ...content,
    fault,
    h("div", { class: "tools" }, confirm, other, button("Cancel", closeDialog)),
  );
  openDialog(title, [form], kind);
  form.querySelector("input")?.select();
}
