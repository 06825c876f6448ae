// Each door's records, and what happened when the current person last tried it.

import { byId, h, redraw } from "./dom.js";
import { drawDoorstep } from "./doorstep.js";
import { openEditor } from "./editor.js";
import { act, store } from "./store.js";

const expanded = new Set(["Lab"]);
const attempts = new Map();
const panels = new Map();

export function drawDoors({ doors, me }) {
  const items = doors.map((door) => {
    const attempt = attempts.get(door.id);
    const current = attempt?.by === me && attempt.records === JSON.stringify(door.records);
    return { ...door, attempt: current ? attempt : null, panel: panels.get(door.id) };
  });
  redraw(byId("doors"), items, drawDoor);
}

function showPanel(door, panel) {
  panels.set(door.id, door.panel === panel ? null : panel);
  attempts.delete(door.id);
  drawDoors(store.state);
  const tab = byId(`${panel}-${door.id}`);
  (tab.closest(".door").querySelector("input") ?? tab).focus();
}

async function visit(door, action) {
  const by = store.person;
  const { outcome } = await act({ ...action, door: door.id });
  if (!outcome) return;
  // A verdict stands until the door's records change. The time makes a second try play again.
  const { records } = store.state.doors.find(({ id }) => id === door.id);
  attempts.set(door.id, { ...outcome, by, records: JSON.stringify(records), at: Date.now() });
  drawDoors(store.state);
  if (document.activeElement === document.body) byId(`try-${door.id}`).focus({ preventScroll: true });
}

function drawDoor(door) {
  const { attempt, name } = door;
  const records = h(
    "div.records",
    { hidden: !expanded.has(name) },
    h("ul", {}, door.records.map((record) => drawRecord(door, record)), door.secrets.map(drawSecret)),
    h("button.quiet", { onclick: () => openEditor(door) }, "Add a record in the Tedee app"),
  );
  const onclick = ({ currentTarget }) => {
    if (!expanded.delete(name)) expanded.add(name);
    currentTarget.ariaExpanded = expanded.has(name);
    records.hidden = !expanded.has(name);
  };
  const held = door.records.length + door.secrets.length;
  const count = `${door.kind}${door.online ? "" : ", offline"} · ${held} ${held === 1 ? "record" : "records"}`;
  return h(
    `section.door.${attempt ? (attempt.opens ? "opens" : "shut") : ""}`,
    { "aria-label": name },
    h(
      "header",
      {},
      h("span.doorway"),
      h("div", {}, h("h3", {}, name), h("button.toggle", { "aria-expanded": String(expanded.has(name)), onclick }, count)),
      h("button.button", { id: `try-${door.id}`, onclick: () => visit(door, { do: "try_door" }) }, "Try the door"),
    ),
    drawDoorstep(door, (panel) => showPanel(door, panel), (action) => visit(door, action)),
    attempt && h("p.verdict", { role: "status" }, h("b", {}, attempt.headline), h("br"), attempt.detail),
    records,
  );
}

function drawSecret({ name, kind, schedule, starts }) {
  const skip = starts && h("button.button.skip", { onclick: () => act({ do: "jump_to", at: starts }) }, "Move the clock to its start");
  return h("li", {}, h("div", {}, h("b", {}, name), h("span.tag", {}, kind)), h("p.hint", {}, schedule), h("p.offers", {}, skip));
}

function drawRecord(door, record) {
  const perform = (action) => act({ do: action, door: door.id, who: record.who });
  const edit = { "aria-label": `Edit ${record.name}`, onclick: () => openEditor(door, record) };
  return h(
    "li",
    { title: record.members.join(", ") || record.who },
    h("div", {}, h("b", {}, record.name), record.tags.map((tag) => h(`span.tag.${tag.toLowerCase()}`, {}, tag))),
    h("p.hint", {}, record.schedule),
    record.editable && h("button.quiet", edit, "Edit"),
    h(
      "p.offers",
      {},
      record.pending && h("button.button.accept", { onclick: () => perform("accept_invitation") }, "Accept the invitation"),
      record.upcoming && h("button.button.skip", { onclick: () => perform("jump_to_start") }, "Move the clock to its start"),
    ),
  );
}
