// Block Kit's layout blocks.

import { h, redraw } from "./dom.js";
import { drawElement } from "./elements.js";
import { plain, richText, text } from "./text.js";

const prose = (object) => h("div.prose", {}, text(object));

const BLOCKS = {
  header: (block) => h("h3", {}, plain(block.text)),
  rich_text: (block) => h("div.prose", {}, block.elements.map(richText)),
  divider: () => h("hr"),
  context: (block) => h("div.context", {}, block.elements.map((part) => prose({ text: part.alt_text, ...part }))),
  actions: (block, control) => h("div.actions", {}, block.elements.map(control)),
  section: (block, control) =>
    h(
      "div.section",
      {},
      h("div", {}, block.text && prose(block.text), block.fields && h("div.fields", {}, block.fields.map(prose))),
      block.accessory && control(block.accessory),
    ),
  input: (block, control) =>
    h(
      "div.input",
      {},
      h("b", {}, plain(block.label), block.optional && h("small", {}, " (optional)")),
      control(block.element),
      block.element.timezone && h("p.hint", {}, `Time zone: ${block.element.timezone}`),
      block.hint && h("p.hint", {}, plain(block.hint)),
      h("p.field-error", { role: "alert" }),
    ),
};

const unsupported = (block) => h("p.hint", {}, `The sandbox cannot draw a block of type ${block.type}.`);

export function drawBlocks(parent, surface) {
  redraw(parent, surface.blocks, (block) =>
    (BLOCKS[block.type] ?? unsupported)(block, (element) => drawElement(surface, block, element)),
  );
  surface.blocks.forEach((block, index) => {
    const slot = parent.children[index].querySelector(".field-error");
    const error = surface.errors?.[block.block_id] ?? "";
    if (slot && slot.textContent !== error) slot.textContent = error;
  });
}
