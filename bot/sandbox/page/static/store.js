// The page's state, and its one line to the server. Calls go out in order, so a field is saved before Submit.

import { byId } from "./dom.js";

const POLL_MS = 700;
const PROBLEM_MS = 6000;
const OFFLINE = "The demo is not answering. Is it still running?";

export const store = { person: null, tab: null, state: null, onChange: () => {} };

let queue = Promise.resolve();
let unfinished = 0;
let problemTimer;

// Performs an action as the current person and redraws. Resolves to { outcome }, or to { problem }.
export function attempt(action) {
  const body = JSON.stringify({ person: store.person, ...action });
  return whileBusy(async () => {
    const answer = await call("act", { method: "POST", body });
    await load();
    return answer;
  });
}

export async function act(action) {
  const answer = await attempt(action);
  showProblem(answer.problem);
  return answer;
}

export function goTo({ person = store.person, tab = store.tab }) {
  Object.assign(store, { person, tab });
  const loaded = whileBusy(load);
  return tab === "home" ? act({ do: "open_home" }) : loaded;
}

export async function keepPolling() {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (!document.hidden) await enqueue(load);
  }
}

function enqueue(task) {
  queue = queue.then(task).catch(reportError);
  return queue;
}

async function whileBusy(task) {
  document.body.ariaBusy = ++unfinished > 0;
  const result = await enqueue(task);
  document.body.ariaBusy = --unfinished > 0;
  return result;
}

async function load() {
  const state = await call(`state?person=${encodeURIComponent(store.person)}`);
  if (state.problem) showProblem(state.problem);
  if (state.me !== store.person) return;
  store.state = state;
  store.onChange();
}

function call(path, options) {
  return fetch(path, options)
    .then((response) => response.json())
    .catch(() => ({ problem: OFFLINE }));
}

function showProblem(problem) {
  clearTimeout(problemTimer);
  Object.assign(byId("problem"), { textContent: problem ?? "", hidden: !problem });
  if (problem) problemTimer = setTimeout(showProblem, PROBLEM_MS);
}
