// The "are you sure?" dialog, drawn from a Block Kit confirm object.

import { byId } from "./dom.js";
import { plain, text } from "./text.js";

export function confirmed(question) {
  if (!question) return Promise.resolve(true);
  const dialog = byId("confirm");
  byId("confirm-title").textContent = plain(question.title);
  byId("confirm-text").replaceChildren(...text(question.text));
  byId("confirm-no").textContent = plain(question.deny);
  byId("confirm-yes").textContent = plain(question.confirm);
  byId("confirm-yes").className = `button ${question.style ?? "primary"}`;
  dialog.returnValue = "no";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true });
  });
}
