// The ways in that need no account: the keypad, a link, and the handle. Also the lock's connection.

import { h } from "./dom.js";
import { act } from "./store.js";

const KEYS = ["1", "2", "3", "4", "5", "6", "7", "8", "9", "Clear", "0"];

// `show` opens or closes a panel. `visit` performs an action at this door and shows whether it opened.
export function drawDoorstep(door, show, visit) {
  const tab = (panel, label) =>
    h("button.quiet", { id: `${panel}-${door.id}`, "aria-expanded": String(door.panel === panel), onclick: () => show(panel) }, label);
  const connection = { do: "connect", door: door.id, online: !door.online };
  return h(
    "div.doorstep",
    {},
    h(
      "p.ways",
      {},
      door.keypad && tab("keypad", "Keypad"),
      tab("link", "Link"),
      h("button.quiet", { onclick: () => visit({ do: "open_by_hand" }) }, "By hand"),
      h("button.quiet", { onclick: () => act(connection) }, door.online ? "Take offline" : "Bring online"),
    ),
    door.panel === "keypad" && drawKeypad(visit),
    door.panel === "link" && drawLink(visit),
  );
}

function drawKeypad(visit) {
  const display = h("input", { "aria-label": "PIN", inputmode: "numeric", autocomplete: "off", maxlength: 8, required: true });
  const press = (key) => (display.value = key === "Clear" ? "" : (display.value + key).slice(0, 8));
  const keys = KEYS.map((key) => h("button", { type: "button", onclick: () => press(key) }, key));
  const onsubmit = submitting(() => visit({ do: "type_pin", pin: display.value }));
  return h("form.keypad", { onsubmit }, display, keys, h("button.unlock", {}, "Unlock"));
}

function drawLink(visit) {
  const field = h("input", { "aria-label": "Link", placeholder: "Paste the link", autocomplete: "off", required: true });
  const onsubmit = submitting(() => visit({ do: "open_link", url: field.value }));
  return h("form.open-link", { onsubmit }, field, h("button.button", {}, "Open"));
}

const submitting = (perform) => (event) => {
  event.preventDefault();
  perform();
};
