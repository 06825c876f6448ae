// The form that stands in for the Tedee app.

import { byId, h } from "./dom.js";
import { attempt, store } from "./store.js";

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
// Each field's name, and how much of an ISO value it shows: everything down to the minute.
const TIMES = { start: 16, end: 16, day_start: 5, day_end: 5 };

const fields = byId("record").elements;
const dayBoxes = DAYS.map(() => h("input", { type: "checkbox" }));
let doorId;

export function openEditor(door, record) {
  const terms = record?.terms ?? { level: 0, remote: false, weekdays: [] };
  doorId = door.id;
  byId("editor-title").textContent = `${door.name}, in the Tedee app`;
  byId("editor-error").textContent = "";
  byId("remove-record").hidden = !record;
  byId("principals").replaceChildren(...store.state.principals.map((value) => h("option", { value })));
  Object.assign(fields.who, { value: record?.who ?? "", disabled: Boolean(record) });
  fields.level.value = terms.level;
  fields.remote.checked = terms.remote;
  for (const [name, length] of Object.entries(TIMES)) fields[name].value = terms[name]?.slice(0, length) ?? "";
  dayBoxes.forEach((box, day) => (box.checked = terms.weekdays.includes(day)));
  byId("editor").showModal();
}

function enteredTerms() {
  return {
    level: Number(fields.level.value),
    remote: fields.remote.checked,
    weekdays: dayBoxes.flatMap((box, day) => (box.checked ? day : [])),
    ...Object.fromEntries(Object.keys(TIMES).map((name) => [name, fields[name].value || null])),
  };
}

async function finish(action) {
  const { problem } = await attempt({ ...action, door: doorId, who: fields.who.value });
  if (problem) byId("editor-error").textContent = problem;
  else byId("editor").close();
}

byId("weekdays").append(...DAYS.map((day, index) => h("label.choice", {}, dayBoxes[index], day)));
byId("close-editor").addEventListener("click", () => byId("editor").close());
byId("remove-record").addEventListener("click", () => finish({ do: "remove_record" }));
byId("record").addEventListener("submit", (event) => {
  event.preventDefault();
  finish({ do: "put_record", terms: enteredTerms() });
});
