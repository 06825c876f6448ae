// The tabs, and the people whom the visitor can be.

import { confirmed } from "./confirm.js";
import { byId, h, redraw } from "./dom.js";
import { act, goTo, store } from "./store.js";

const COLOURS = ["#c2477a", "#2f74c0", "#c05a1c", "#1b8676", "#7a56c9", "#3f8530", "#a06c00", "#1d7f9e", "#6b7480"];

const dmsRead = {};
let shownPerson;

export const me = () => store.state.people.find((person) => person.id === store.state.me);

export function avatar({ id, name }) {
  const initials = name.split(" ").map((word) => word[0]);
  const element = h("span.avatar", { "aria-hidden": true }, initials.slice(0, 2));
  const position = store.state.people.findIndex((person) => person.id === id);
  element.style.setProperty("--hue", COLOURS[position % COLOURS.length]);
  return element;
}

export function drawSidebar(state) {
  if (store.tab === "dm") dmsRead[state.me] = me().dm_count;
  const tabs = [
    { id: "channel", glyph: "#", label: state.channel_name },
    { id: "dm", glyph: "@", label: "Messages", unread: unread(me()) },
    { id: "home", glyph: "⌂", label: "Home" },
  ];
  redraw(byId("tabs"), tabs, drawTab);
  redraw(byId("people"), state.people.map((person) => ({ ...person, unread: unread(person) })), drawPerson);
  // Set in place, so that the button that was just pressed keeps the focus.
  tabs.forEach(({ id }, index) => (byId("tabs").children[index].ariaSelected = id === store.tab));
  state.people.forEach(({ id }, index) => (byId("people").children[index].ariaPressed = id === state.me));
  byId("deactivate").textContent = `${me().deactivated ? "Reactivate" : "Deactivate"} ${me().name.split(" ")[0]}`;
  if (shownPerson !== state.me) bringIntoRow(byId("people"));
  shownPerson = state.me;
}

// On a phone the people are one row that scrolls sideways.
function bringIntoRow(row) {
  row.scrollLeft = row.querySelector('[aria-pressed="true"]').offsetLeft - row.offsetLeft - 60;
}

const unread = (person) => person.dm_count - (dmsRead[person.id] ?? 0);

const badge = (count) => count > 0 && h("span.unread", { "aria-label": `${count} unread` }, String(count));

function drawTab({ id, glyph, label, unread }) {
  const icon = h("span.glyph", { "aria-hidden": true }, glyph);
  return h("button.tab", { role: "tab", onclick: () => goTo({ tab: id }) }, icon, label, badge(unread));
}

function drawPerson(person) {
  return h(
    person.deactivated ? "button.person.deactivated" : "button.person",
    { onclick: () => goTo({ person: person.id }) },
    avatar(person),
    h("span", {}, h("b", {}, person.name), h("small", {}, person.role)),
    badge(person.unread),
  );
}

byId("deactivate").addEventListener("click", async () => {
  if (me().deactivated) return act({ do: "reactivate" });
  const question = {
    title: { text: `Deactivate ${me().name}?` },
    text: { text: "Slack will tell the bot that this person has left the company." },
    confirm: { text: "Deactivate" },
    deny: { text: "Cancel" },
    style: "danger",
  };
  if (await confirmed(question)) act({ do: "deactivate" });
});
