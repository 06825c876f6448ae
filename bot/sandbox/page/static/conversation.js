// The channel, the DM with the bot, and the Home tab.

import { drawBlocks } from "./blocks.js";
import { byId, h, redraw } from "./dom.js";
import { avatar, me } from "./sidebar.js";
import { store } from "./store.js";

const BOT_NAME = "Door Access";
const EMPTY = {
  channel: ["No requests yet", "Approval cards arrive in this channel. Send a command below to ask for a door."],
  dm: ["No messages yet", "Tell the bot what you need, in your own words. Commands work here too."],
  home: ["Nothing here yet", "The bot has not published a Home tab for this person."],
};

let shown = {};

export function drawConversation(state) {
  const titles = { channel: `# ${state.channel_name}`, dm: BOT_NAME, home: "Home" };
  byId("surface-title").textContent = titles[store.tab];
  redraw(byId("acting"), [me()], (person) => h("div", {}, h("span", {}, "You are ", h("b", {}, person.name)), avatar(person)));
  if (store.tab === "home") drawHome(state.home);
  else drawMessages(state[store.tab]);
}

function drawHome(view) {
  if (!view) return drawEmpty();
  const surface = byId("surface");
  const [fresh] = redraw(surface, [view.id], () => h("div.home", {}, h("div.blocks")));
  drawBlocks(surface.querySelector(".blocks"), view);
  if (fresh) surface.scrollTop = 0;
  shown = {};
}

function drawMessages(messages) {
  if (!messages.length) return drawEmpty();
  const surface = byId("surface");
  const wasAtEnd = surface.scrollHeight - surface.scrollTop - surface.clientHeight < 40;
  const changed = redraw(surface, messages, drawMessage).length > 0;
  const place = `${store.person} ${store.tab}`;
  const newest = messages.at(-1).id;
  if (place !== shown.place || newest !== shown.newest || (changed && wasAtEnd)) {
    // A message taller than the pane is read from its top.
    surface.scrollTop = surface.lastElementChild.offsetTop;
  }
  shown = { place, newest };
}

function drawEmpty() {
  redraw(byId("surface"), [EMPTY[store.tab]], ([title, note]) =>
    h("div.empty", {}, icon(52), h("h3", {}, title), h("p", {}, note)),
  );
  shown = {};
}

function drawMessage(message) {
  const blocks = h("div.blocks");
  drawBlocks(blocks, message);
  const author = store.state.people.find(({ id }) => id === message.author);
  const notes = [message.private && "Only visible to you", message.reply && "Thread reply"].filter(Boolean);
  const header = h(
    "header",
    {},
    h("b", {}, author?.name ?? BOT_NAME),
    !author && h("small.app-label", {}, "APP"),
    h("time", {}, message.time),
    notes.map((note) => h("small", {}, `· ${note}`)),
  );
  return h(message.private ? "article.message.private" : "article.message", {}, author ? avatar(author) : icon(36), header, blocks);
}

const icon = (size) => h("img", { src: "icon.svg", alt: "", width: size, height: size });
