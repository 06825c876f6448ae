// The elements that open a menu: overflow, and the selects that are searched by typing.

import { h, redraw } from "./dom.js";
import { plain } from "./text.js";

const TYPING_PAUSE_MS = 120;

export const overflow = ({ element, send }) => menuButton("More options", "⋯", element.options, send);

export function menuButton(label, glyph, options, send) {
  const menu = newMenu("menu");
  const choose = (option) => {
    menu.hidden = true;
    send(option.value);
  };
  const onclick = () => (menu.hidden ? open(menu, options, "menuitem", choose) : (menu.hidden = true));
  const toggle = h("button.button", { type: "button", "aria-label": label, "aria-haspopup": "menu", onclick }, glyph);
  return holding(menu, h("div.overflow", {}, toggle, menu));
}

export function picker({ element, label, send }, search, initial) {
  const many = element.type.startsWith("multi_");
  const least = element.type.endsWith("external_select") ? (element.min_query_length ?? 3) : 0;
  const menu = newMenu("listbox");
  const chips = h("span.chips");
  const box = h("input", { role: "combobox", "aria-label": label, autocomplete: "off", oninput: offer, onclick: offer, onkeydown });
  let chosen = initial;
  let latest = 0;

  async function offer() {
    const turn = ++latest;
    const query = box.value;
    menu.hidden = true;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    if (turn !== latest) return;
    const options = query.length < least ? [] : await search(query);
    if (turn !== latest || document.activeElement !== box) return;
    const unchosen = options.filter((option) => !chosen.some(({ value }) => value === option.value));
    open(menu, unchosen, "option", (option) => choose(many ? [...chosen, option] : [option]));
    if (!unchosen.length) menu.append(h("p.hint", {}, query.length < least ? `Type ${least} or more characters.` : "No matches."));
  }

  function onkeydown(event) {
    if (event.key === "ArrowDown" && menu.hidden) offer();
    if (event.key !== "Enter") return;
    event.preventDefault();
    if (!menu.hidden) menu.querySelector("button")?.click();
  }

  function choose(options) {
    chosen = options;
    latest++;
    box.value = "";
    box.focus();
    menu.hidden = true;
    drawChips();
    send(chosen.map((option) => option.value));
  }

  function drawChips() {
    box.placeholder = chosen.length ? "" : (plain(element.placeholder) ?? "Search");
    redraw(chips, chosen, ({ value, text }) => {
      const onclick = () => choose(chosen.filter((option) => option.value !== value));
      return h("span.chip", {}, plain(text), h("button", { type: "button", "aria-label": `Remove ${plain(text)}`, onclick }, "×"));
    });
  }

  drawChips();
  return holding(menu, h("div.picker", {}, chips, box, menu));
}

// Pressing an option must not move the focus, which would close the menu before the click lands.
const newMenu = (role) => h("div.menu", { role, hidden: true, onmousedown: (event) => event.preventDefault() });

function open(menu, options, role, choose) {
  const item = (option) =>
    h(
      "button",
      { type: "button", role, onclick: () => choose(option) },
      plain(option.text),
      option.description && h("span.hint", {}, plain(option.description)),
    );
  menu.replaceChildren(...options.map(item));
  menu.hidden = false;
  menu.scrollIntoView({ block: "nearest" });
}

// Gives the menu inside `holder` its keyboard, and closes it when the focus leaves.
function holding(menu, holder) {
  holder.addEventListener("focusout", ({ relatedTarget }) => (menu.hidden ||= !holder.contains(relatedTarget)));
  holder.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (menu.hidden || !(step || event.key === "Escape")) return;
    event.preventDefault();
    event.stopPropagation();
    const items = [...menu.querySelectorAll("button")];
    const next = step && items[items.indexOf(document.activeElement) + step];
    (next || menu.previousElementSibling).focus();
    menu.hidden = !step;
  });
  return holder;
}
