// Slack's text objects: plain_text, mrkdwn with its mentions, links and entities, and rich text.

import { h } from "./dom.js";
import { store } from "./store.js";

const ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };
const STYLES = { "*": "strong", _: "em", "~": "s" };
const RICH_STYLES = { bold: "strong", italic: "em", strike: "s", code: "code" };
const RICH_PARTS = { rich_text_section: "div", rich_text_quote: "blockquote", rich_text_preformatted: "pre" };
// A marker counts only at the edge of a word, and never spans lines.
const INLINE =
  /`(?<code>[^`\n]+)`|<(?<target>[^<>|\n]+)(?:\|(?<label>[^<>\n]*))?>|(?<![\p{L}\p{N}])(?<mark>[*_~])(?<inner>(?!\s)[^\n]+?)(?<!\s)\k<mark>(?![\p{L}\p{N}])/gu;
const QUOTE = /^(?:>|&gt;) ?/;

const decode = (source) => source.replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity]);

export const plain = (object) => object && decode(object.text);

export function text(object) {
  return object.type === "mrkdwn" ? mrkdwn(object.text) : [plain(object)];
}

function mrkdwn(source) {
  return source
    .split(/\n?```\n?([^]+?)\n?```\n?/)
    .flatMap((part, index) => (index % 2 ? h("pre", {}, decode(part)) : paragraphs(part)));
}

export function richText(part) {
  if (part.type === "rich_text_list") return part.elements.map((item) => h("div", {}, "• ", item.elements.map(span)));
  return h(RICH_PARTS[part.type], {}, part.elements.map(span));
}

function span({ type, text, style = {}, url, name, range, user_id, usergroup_id, channel_id }) {
  const target = url ?? (channel_id ? `#${channel_id}` : `@${user_id ?? usergroup_id ?? range}`);
  const content = { text, emoji: `:${name}:` }[type] ?? markup({ target, label: text });
  return Object.keys(RICH_STYLES).reduce((inner, key) => (style[key] ? h(RICH_STYLES[key], {}, inner) : inner), content);
}

function paragraphs(source) {
  const runs = [];
  for (const line of source.split("\n")) {
    const quoted = QUOTE.test(line);
    if (runs.at(-1)?.quoted !== quoted) runs.push({ quoted, lines: [] });
    runs.at(-1).lines.push(line.replace(QUOTE, ""));
  }
  return runs.flatMap(({ quoted, lines }) => {
    const nodes = inline(lines.join("\n"));
    return quoted ? h("blockquote", {}, nodes) : nodes;
  });
}

function inline(source) {
  const nodes = [];
  let position = 0;
  for (const match of source.matchAll(INLINE)) {
    nodes.push(decode(source.slice(position, match.index)), markup(match.groups));
    position = match.index + match[0].length;
  }
  return [...nodes, decode(source.slice(position))];
}

function markup({ code, target, label, mark, inner }) {
  if (code) return h("code", {}, decode(code));
  if (mark) return h(STYLES[mark], {}, inline(inner));
  if (target.startsWith("!date^")) return decode(label ?? "");
  if (/^[@#!]/.test(target)) return h("span.mention", {}, mention(target));
  return h("span.link", { title: decode(target) }, decode(label ?? target));
}

function mention(target) {
  const id = target.slice(1).replace("subteam^", "");
  return (target.startsWith("#") ? "#" : "@") + (store.state.names[id] ?? id);
}
