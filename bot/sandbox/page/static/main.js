import { byId, h, redraw } from "./dom.js";
import { drawComposer } from "./composer.js";
import { drawConversation } from "./conversation.js";
import { drawDoors } from "./doors.js";
import { drawGroups } from "./groups.js";
import { drawGuide, startGuide } from "./guide.js";
import { drawModal } from "./modal.js";
import { drawSidebar } from "./sidebar.js";
import { act, keepPolling, store } from "./store.js";

function drawClock({ now, zone }) {
  redraw(byId("now"), [now], () => h("span", {}, now, " ", h("small", {}, zone)));
}

store.onChange = () => {
  for (const draw of [drawClock, drawSidebar, drawGuide, drawComposer, drawConversation, drawModal, drawDoors, drawGroups]) draw(store.state);
};

for (const button of document.querySelectorAll("[data-minutes]")) {
  button.addEventListener("click", () => act({ do: "jump", minutes: Number(button.dataset.minutes) }));
}

startGuide();
keepPolling();
