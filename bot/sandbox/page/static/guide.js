// The suggested tour. A step sets the scene; the visitor makes the move; the server says when it is done.

import { byId, h } from "./dom.js";
import { goTo, store } from "./store.js";

const WHY = "why can I open the lab?";

const STORY = [
  { id: "ask", title: "Ask for the Lab", note: "Lee has no access to it. As Lee, write:", person: "U0LEE", tab: "dm", line: "I need the lab tomorrow afternoon" },
  { id: "approve", title: "Decide as an admin", note: "As Ada, press Approve.", person: "U0ADA", tab: "channel" },
  { id: "enter", title: "Walk in", note: "Lee now has a record on the Lab. Move the clock to its start, then try the door as Lee.", person: "U0LEE", tab: "dm", door: "Lab" },
  { id: "why", title: "Ask why it opens", note: "As Lee, write:", person: "U0LEE", tab: "dm", line: WHY },
  { id: "invite", title: "Invite a visitor", note: "As Ada, write:", person: "U0ADA", tab: "dm", line: "let ana@example.org into the lab tomorrow 10-12 for a site visit" },
  { id: "accept", title: "Accept as the visitor", note: "Their record is pending until they accept Tedee’s invitation.", door: "Lab" },
  { id: "revoke", title: "Take access away", note: "As Ada, write:", person: "U0ADA", tab: "dm", line: "remove @Lee from the lab" },
];

const DETOURS = [
  { title: "Direct access beats a group", note: "Jo’s team is Admin, yet Jo is a Guest.", person: "U0JO", tab: "dm", line: "/access why Lab" },
  { title: "The higher level wins", note: "Sam’s groups are Guest and Admin.", person: "U0SAM", tab: "dm", line: "/access why Lab" },
  { title: "Ties go by name", note: "Kim is in two Admin groups.", person: "U0KIM", tab: "dm", line: "/access why Lab" },
  { title: "A PIN for a visitor", note: "Approve as Ada, then use the keypad.", person: "U0JO", tab: "dm", line: "/access pin Main entrance for Anna Lis tomorrow because an interview" },
  { title: "See who came in", note: "Open a door, and move the clock on.", person: "U0ADA", tab: "dm", line: "/access log" },
  { title: "A new hire joins a team", note: "As Ada, press Link them. Then tick @engineering in Pat’s user groups.", person: "U0ADA", tab: "dm" },
  { title: "Use the form", note: "Any doors, days and hours.", person: "U0LEE", tab: "dm", line: "/access" },
];

let current = STORY[0];

export function startGuide() {
  byId("story").append(...STORY.map(drawStep));
  byId("detours").append(...DETOURS.map(drawStep));
  byId("next-step").addEventListener("click", () => take(current));
  setScene(current);
}

export function drawGuide({ done }) {
  const next = STORY.find((step) => !done.includes(step.id));
  byId("story").querySelectorAll(".step").forEach((button, index) => {
    button.classList.toggle("done", done.includes(STORY[index].id));
    button.ariaCurrent = STORY[index] === next ? "step" : null;
  });
  Object.assign(byId("next-step"), { hidden: !next, textContent: next ? `Next: ${next.title}` : "" });
  if (next !== current) moveOn(next);
}

// It never changes the person by itself, since the bot's answer to the last step is still being read.
function moveOn(step) {
  current = step;
  const button = document.querySelector(".step[aria-current]");
  if (button) byId("story").scrollLeft = button.offsetLeft - byId("story").offsetLeft;
  if (step?.line && step.person === store.person && step.tab === store.tab) byId("line").value ||= step.line;
}

function drawStep(step) {
  const { title, note, line } = step;
  const attributes = { onclick: () => take(step), "aria-label": title, "aria-description": `${note} ${line ?? ""}` };
  const parts = [h("strong", {}, title), h("span", {}, note), line && h("code", {}, line)];
  return h("li", {}, h("button.step", attributes, parts));
}

async function take(step) {
  await setScene(step);
  pointAt(step);
}

function setScene(step) {
  byId("line").value = step.line ?? "";
  return goTo(step);
}

function pointAt({ id, door, line }) {
  if (door) return pointAtDoor(document.querySelector(`.door[aria-label="${door}"]`), id);
  byId("slack").scrollIntoView({ block: "nearest" });
  if (line) byId("line").focus();
}

function pointAtDoor(door, id) {
  door?.querySelector('.toggle[aria-expanded="false"]')?.click();
  door?.scrollIntoView({ block: "nearest" });
  const control = door?.querySelector(id === "accept" ? ".accept" : ".skip") ?? door?.querySelector("header .button");
  control?.focus({ focusVisible: true });
}
