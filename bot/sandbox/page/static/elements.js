// Block Kit's interactive elements. Each is given its current entry, an accessible label, and a way to send.

import { confirmed } from "./confirm.js";
import { h } from "./dom.js";
import { overflow, picker } from "./menus.js";
import { act, store } from "./store.js";
import { plain, text } from "./text.js";

const ELEMENTS = {
  button,
  overflow,
  static_select: (field) => select(field, optionsIn(field.element), field.entry?.value),
  users_select: (field) => select(field, people(), field.entry),
  external_select: (field) => picker(field, field.suggest, [field.entry ?? []].flat()),
  multi_external_select: (field) => picker(field, field.suggest, field.entry ?? []),
  multi_static_select: (field) => picker(field, searchIn(optionsIn(field.element)), field.entry ?? []),
  multi_users_select: (field) =>
    picker(field, searchIn(people()), people().filter(({ value }) => field.entry?.includes(value))),
  radio_buttons: (field) => choices(field, "radio"),
  checkboxes: (field) => choices(field, "checkbox"),
  datepicker: (field) => input(field, "date"),
  timepicker: (field) => input(field, "time"),
  plain_text_input: (field) => input(field, "text"),
  email_text_input: (field) => input(field, "email"),
  number_input: (field) => input(field, "number"),
};

export function drawElement(surface, block, element) {
  const draw = ELEMENTS[element.type];
  if (!draw) return h("p.hint", {}, `The sandbox cannot draw an element of type ${element.type}.`);
  const { block_id } = block;
  const { action_id } = element;
  const initial = Object.entries(element).find(([key]) => key.startsWith("initial_"))?.[1];
  const press = (value) => act({ do: "press", surface: surface.id, block_id, action_id, value });
  return draw({
    element,
    label: plain(block.label ?? element.placeholder),
    entry: surface.entries ? surface.entries[`${block_id} ${action_id}`] : initial,
    // With nothing to confirm, the entry joins the queue at once, ahead of a Submit in the same keystroke.
    send: (value) => (element.confirm ? confirmed(element.confirm).then((yes) => yes && press(value)) : press(value)),
    suggest: async (query) => (await act({ do: "suggest", block_id, query })).outcome ?? [],
  });
}

const optionsIn = (element) => element.options ?? element.option_groups.flatMap((group) => group.options);

const people = () =>
  store.state.people.filter((person) => !person.deactivated).map(({ id, name }) => ({ value: id, text: { text: name } }));

const searchIn = (options) => (query) =>
  options.filter((option) => plain(option.text).toLowerCase().includes(query.toLowerCase()));

function button({ element, send }) {
  const attributes = { type: "button", "aria-label": element.accessibility_label, onclick: () => send(null) };
  return h(`button.button.${element.style ?? ""}`, attributes, plain(element.text));
}

function select({ element, label, send }, options, chosen) {
  return h(
    "select",
    { "aria-label": label, onchange: ({ target }) => send(target.value) },
    h("option", { value: "" }, plain(element.placeholder) ?? "Select an item"),
    options.map(({ value, text }) => h("option", { value, selected: value === chosen }, plain(text))),
  );
}

let groups = 0;

function choices({ element, label, entry, send }, type) {
  const name = `choices-${++groups}`;
  const chosen = [entry ?? []].flat().map((option) => option.value);
  const onchange = ({ currentTarget }) => send([...currentTarget.querySelectorAll(":checked")].map((box) => box.value));
  return h(
    "fieldset",
    { "aria-label": label, onchange },
    element.options.map(({ value, text: caption, description }) =>
      h(
        "label.choice",
        {},
        h("input", { type, name, value, checked: chosen.includes(value) }),
        h("span.prose", {}, text(caption), description && h("span.hint", {}, text(description))),
      ),
    ),
  );
}

function input({ element, label, entry, send }, type) {
  const attributes = { "aria-label": label, placeholder: plain(element.placeholder), onchange: ({ target }) => send(target.value) };
  const box = element.multiline ? h("textarea", { ...attributes, rows: 2 }) : h("input", { ...attributes, type });
  box.value = entry ?? "";
  return box;
}
