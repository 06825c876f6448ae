// The suggested tour. A step sets the scene; the visitor makes the move.

import { byId, h } from "./dom.js";
import { goTo } from "./store.js";

const WHY = "/access why Lab";

const STORY = [
  { title: "Ask for the Lab", note: "As Lee, send:", person: "U0LEE", tab: "channel", command: "/access request Lab for 2h because prototype tests" },
  { title: "Decide as an admin", note: "As Ada, press Approve.", person: "U0ADA", tab: "channel" },
  { title: "Walk in", note: "As Lee, try the Lab door.", person: "U0LEE", tab: "dm", door: "Lab" },
  { title: "Ask why it opens", note: "As Lee, send:", person: "U0LEE", tab: "dm", command: WHY },
];

const DETOURS = [
  { title: "Direct access beats a group", note: "Jo’s team is Admin, yet Jo is a Guest.", person: "U0JO", tab: "dm", command: WHY },
  { title: "The higher level wins", note: "Sam’s groups are Guest and Admin.", person: "U0SAM", tab: "dm", command: WHY },
  { title: "Ties go by name", note: "Kim is in two Admin groups.", person: "U0KIM", tab: "dm", command: WHY },
  { title: "Use the form", note: "Any doors, days and hours.", person: "U0LEE", tab: "dm", command: "/access" },
];

export function startGuide() {
  byId("story").append(...STORY.map(drawStep));
  byId("detours").append(...DETOURS.map(drawStep));
  setScene(STORY[0], document.querySelector(".step"));
}

function drawStep(step) {
  const onclick = async ({ currentTarget }) => {
    await setScene(step, currentTarget);
    pointAt(step);
  };
  const { title, note, command } = step;
  const attributes = { onclick, "aria-label": title, "aria-description": `${note} ${command ?? ""}` };
  const parts = [h("strong", {}, title), h("span", {}, note), command && h("code", {}, command)];
  return h("li", {}, h("button.step", attributes, parts));
}

function setScene(step, button) {
  document.querySelector(".step[aria-current]")?.removeAttribute("aria-current");
  button.setAttribute("aria-current", "step");
  byId("command").value = step.command ?? "";
  return goTo(step);
}

function pointAt({ door, command }) {
  if (door) return document.querySelector(`.door[aria-label="${door}"] .button`)?.focus({ focusVisible: true });
  byId("slack").scrollIntoView({ block: "nearest" });
  if (command) byId("command").focus();
}
