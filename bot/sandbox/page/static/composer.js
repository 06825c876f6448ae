// The box in which a person writes, and the app's shortcuts beside it.

import { byId, redraw } from "./dom.js";
import { menuButton } from "./menus.js";
import { act, store } from "./store.js";

const PLACEHOLDERS = { channel: "Type /access help", dm: "Message Door Access" };

export function drawComposer({ shortcuts }) {
  byId("composer").hidden = store.tab === "home";
  byId("line").placeholder = PLACEHOLDERS[store.tab] ?? "";
  const options = Object.entries(shortcuts).map(([value, text]) => ({ value, text: { text } }));
  const send = (callback_id) => act({ do: "shortcut", callback_id });
  redraw(byId("shortcuts"), options.length ? [options] : [], () => menuButton("Shortcuts", "+", options, send));
}

byId("composer").addEventListener("submit", async (event) => {
  event.preventDefault();
  const box = byId("line");
  const text = box.value;
  box.value = "";
  const { problem } = await act({ do: "write", text, in_channel: store.tab === "channel" });
  if (problem) box.value ||= text;
});
