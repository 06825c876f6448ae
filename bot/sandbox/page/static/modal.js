// The modal on top of the current person's stack. It covers the conversation only, so people can be switched.

import { drawBlocks } from "./blocks.js";
import { byId, h, redraw } from "./dom.js";
import { act } from "./store.js";
import { plain } from "./text.js";

export function drawModal({ modal }) {
  const backdrop = byId("modal");
  const wasOpen = !backdrop.hidden;
  backdrop.hidden = !modal;
  byId("surface").inert = byId("composer").inert = Boolean(modal);
  const frames = modal ? [{ id: modal.id, title: plain(modal.title), submit: plain(modal.submit), close: plain(modal.close) }] : [];
  const [fresh] = redraw(backdrop, frames, drawFrame);
  if (modal) drawBlocks(backdrop.querySelector(".blocks"), modal);
  else if (wasOpen && document.activeElement === document.body) byId("line").focus({ preventScroll: true });
  fresh?.focus();
}

const close = () => act({ do: "close_modal" });

async function submit(event) {
  event.preventDefault();
  const button = event.submitter;
  if (!button) return;
  button.disabled = true;
  await act({ do: "submit" });
  button.disabled = false;
  // Disabling it dropped the focus, and Escape is heard only inside the form.
  button.focus({ preventScroll: true });
  byId("modal").querySelector(".field-error:not(:empty)")?.parentElement.scrollIntoView({ block: "nearest" });
}

function drawFrame(view) {
  const onkeydown = ({ key }) => key === "Escape" && close();
  const dismiss = h("button.dismiss", { type: "button", "aria-label": "Dismiss", onclick: close }, "×");
  return h(
    "form.sheet",
    { role: "dialog", "aria-label": view.title, tabindex: -1, novalidate: true, onsubmit: submit, onkeydown },
    h("header", {}, h("h2", {}, view.title), dismiss),
    h("div.sheet-body", {}, h("div.blocks")),
    h(
      "footer",
      {},
      h("button.button", { type: "button", onclick: close }, view.close ?? (view.submit ? "Cancel" : "Close")),
      view.submit && h("button.button.primary", {}, view.submit),
    ),
  );
}
