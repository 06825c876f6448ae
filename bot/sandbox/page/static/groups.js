// Tedee's groups with their members, and the form that edits Slack's user groups.

import { byId, h, redraw } from "./dom.js";
import { me } from "./sidebar.js";
import { act, attempt, store } from "./store.js";

export function drawGroups({ groups, invited }) {
  redraw(byId("groups"), [...invited.map((person) => ({ person })), ...groups], (item) =>
    item.person ? drawInvited(item.person) : drawGroup(item),
  );
}

function drawGroup({ name, members, doors }) {
  return h(
    "li",
    { "aria-label": name },
    h("b", {}, name),
    h("p", {}, members.join(", ") || "No members"),
    h("p.hint", {}, doors.length ? `Has a record on ${doors.join(", ")}` : "Has no records"),
  );
}

function drawInvited({ email, name }) {
  const accept = h("button.button", { onclick: () => act({ do: "accept_invitation", who: email }) }, "Accept the invitation");
  return h(
    "li",
    {},
    h("b", {}, name),
    h("span.tag.pending", {}, "Pending"),
    h("p.hint", {}, "Invited to the organization"),
    h("p.offers", {}, accept),
  );
}

function drawChoice({ id, handle, members }) {
  const onchange = async ({ target }) => {
    const { problem } = await attempt({ do: "set_membership", usergroup: id, member: target.checked });
    byId("usergroups-error").textContent = problem ?? "";
    if (problem) target.checked = !target.checked;
  };
  return h("label.choice", {}, h("input", { type: "checkbox", checked: members.includes(store.person), onchange }), `@${handle}`);
}

byId("edit-usergroups").addEventListener("click", () => {
  byId("usergroups-title").textContent = `${me().name}’s user groups`;
  byId("usergroups-error").textContent = "";
  byId("usergroup-choices").replaceChildren(...store.state.usergroups.map(drawChoice));
  byId("usergroups").showModal();
});
