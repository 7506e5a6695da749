// Draws the session, and turns clicks and keys into its steps.

import { doneCard, markCard, neighbours, welcomeCard } from "./cards.js";
import { button, byId, element, fill, say, speak } from "./dom.js";
import { Session, ask, difference } from "./session.js";
import { recall, remember } from "./storage.js";

const [area, mirror, card] = ["text", "mirror", "card"].map(byId);
const setup = await ask("setup");
const spoken = [recall("localStorage", "explain-in"), setup.explainIn, ...navigator.languages.map((tag) => tag.split("-")[0])];
const settings = {
  explainIn: spoken.find((code) => code in setup.wording) ?? Object.keys(setup.wording)[0],
  lang: recall("sessionStorage", "lang", "auto"),
};
const session = new Session(settings, draw, stay);
let place = 0; // the card is about the first mark from here on
let shownCard = null;

const current = (marks = session.marks) => marks.find((mark) => mark.end > place) ?? marks[0];

// Deep findings that come in earlier in the text must not take the card.
function stay() {
  const mark = current();
  if (mark) place = mark.start;
  return mark;
}

function draw() {
  session.lookAt(current());
  const { text, known } = session.state;
  const marks = session.marks;
  const mark = current(marks);
  if (area.value !== text) {
    const end = area.value ? difference(area.value, text)[2] : 0;
    area.value = text;
    area.setSelectionRange(end, end);
  }
  area.lang = session.lang ?? setup.lang;
  const hadFocus = byId("advice").contains(document.activeElement);
  drawMirror(text, marks, mark);
  drawCard(text, mark);
  drawList(marks, mark);
  if (hadFocus && !byId("advice").contains(document.activeElement)) enterCard();
  byId("word-count").textContent = say("words", { n: text.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0 });
  byId("undo").disabled = !session.canUndo;
  byId("copy").disabled = !text;
  byId("forget").hidden = !known.length;
  byId("forget").textContent = say("forget", { n: known.length });
  byId("trouble").hidden = !session.trouble;
  byId("trouble").firstChild.textContent = session.trouble ? complaint(session.trouble) : "";
  byId("judging").hidden = !session.isJudging;
  byId("deep-failure").hidden = !session.deepFailure;
  byId("deep-failure").textContent = session.deepFailure ? say("deep-failure", { reason: session.deepFailure }) : "";
  document.body.dataset.settled = session.isSettled;
}

function complaint(error) {
  return error.status === 413 ? say("too-long") : error.status ? error.message : say("unreachable");
}

function drawMirror(text, marks, shown) {
  const pieces = [];
  let position = 0;
  for (const mark of marks) {
    const className = mark === shown ? `${mark.kind} current` : mark.kind;
    pieces.push(text.slice(position, mark.start), element("mark", { className }, text.slice(mark.start, mark.end)));
    position = mark.end;
  }
  fill(mirror, [...pieces, `${text.slice(position)}\n`]);
}

// Only when its content changes, so that an open lesson stays open.
function drawCard(text, mark) {
  const isDone = Boolean(text.trim()) && (session.isSettled || card.querySelector(".tick") !== null) && !session.trouble;
  const around = mark && neighbours(text, mark);
  const content = JSON.stringify([settings, around, mark ? { ...mark, start: 0, end: 0, column: 0 } : [isDone, !text]]);
  if (content === shownCard) return;
  shownCard = content;
  card.className = mark ? mark.kind : "calm";
  const example = !text && setup.languages[settings.lang in setup.languages ? settings.lang : setup.lang].example;
  fill(card, mark ? markCard(mark, around, does) : isDone ? doneCard() : welcomeCard(example && (() => tryExample(example))));
  card.scrollTop = 0;
}

function drawList(marks, shown) {
  byId("steps").hidden = !marks.length;
  const left = say("left", { n: marks.length });
  if (byId("left").textContent !== left) byId("left").textContent = left;
  byId("place").textContent = say("place", { place: marks.indexOf(shown) + 1, count: marks.length });
  const items = marks.map((mark) => {
    const words = element("span", { className: "words" }, mark.text);
    const item = button(mark.kind, () => goTo(mark), words, element("span", { className: "label" }, mark.title ?? say(mark.kind)));
    item.ariaCurrent = String(mark === shown);
    item.tabIndex = -1; // the arrows and F8 reach every mark, without a hundred stops for Tab
    return element("li", {}, item);
  });
  fill(byId("list"), items);
}

function reveal() {
  byId("list").querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  mirror.querySelector(".current")?.scrollIntoView({ block: "nearest" });
}

function enterCard() {
  card.ariaLabel = [...card.querySelectorAll(":scope > :is(p, h2)")].map((part) => part.innerText).join(". ");
  (card.querySelector("button") ?? card).focus({ preventScroll: true });
}

function goTo(mark) {
  place = mark.start;
  area.setSelectionRange(place, place);
  draw();
  reveal();
}

function move(by) {
  const marks = session.marks;
  if (marks.length) goTo(marks.at((marks.indexOf(current(marks)) + by) % marks.length));
}

function onCurrent(step) {
  return async (...details) => {
    const mark = current();
    place = mark.start;
    await step(mark, ...details);
    reveal();
  };
}

const does = {
  act: onCurrent((mark, what, replacement) => session.act(mark, what, replacement)),
  know: onCurrent((mark) => session.know(mark)),
  ignore: onCurrent((mark) => session.ignore(mark)),
  edit: onCurrent((mark) => {
    area.focus({ preventScroll: true });
    area.setSelectionRange(mark.start, mark.end);
  }),
  lesson: () => ask("lesson", { ...settings, lang: session.lang, topic: current().topic }).then((page) => page.text, complaint),
};

function tryExample(example) {
  place = 0;
  session.type(example);
  session.check();
}

function travel(direction) {
  const old = session.state.text;
  session[direction]();
  if (session.state.text !== old) place = difference(old, session.state.text)[0];
}

function followCursor() {
  const at = area.selectionStart;
  const mark = session.marks.find((one) => one.start <= at && at <= one.end);
  if (!mark || mark === current()) return;
  place = mark.start;
  draw();
}

function explainIn(language) {
  settings.explainIn = language;
  speak(language, setup.wording[language]);
  area.placeholder = say("placeholder");
  for (const one of byId("explain-in").children) one.ariaPressed = String(one.lang === language);
  const names = Object.entries(setup.languages).map(([code, { names }]) => new Option(names[language], code));
  fill(byId("lang"), [new Option(say("any-language"), "auto"), ...names]);
  byId("lang").value = settings.lang;
  byId("lang").hidden = names.length < 2;
  draw();
  session.check();
}

for (const [lang, wording] of Object.entries(setup.wording)) {
  const onclick = () => {
    remember("localStorage", "explain-in", lang);
    explainIn(lang);
  };
  byId("explain-in").append(element("button", { lang, onclick }, wording["own-name"]));
}
byId("lang").onchange = (event) => {
  settings.lang = event.target.value;
  remember("sessionStorage", "lang", settings.lang);
  session.check();
};
byId("undo").onclick = () => travel("undo");
byId("retry").onclick = () => session.check();
byId("forget").onclick = () => session.forget();
byId("previous").onclick = () => move(-1);
byId("next").onclick = () => move(1);
byId("copy").onclick = (event) => {
  // The newer clipboard interface is missing from pages that a classroom reaches by plain HTTP.
  area.select();
  if (document.execCommand("copy")) event.target.textContent = say("copied");
  event.target.focus();
  setTimeout(() => (event.target.textContent = say("copy")), 1500);
};

area.oninput = () => session.type(area.value);
area.onclick = () => {
  followCursor();
  if (current()?.start <= area.selectionStart && area.selectionStart <= current().end) reveal();
};
area.onkeyup = (event) => event.key.startsWith("Arrow") && followCursor();
area.onscroll = () => area.scrollTo(0, 0);
document.onkeydown = (event) => {
  const command = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
  if (event.key === "F8") {
    // From the text, the first F8 goes to the card that is already showing.
    move(event.shiftKey ? -1 : document.activeElement === area ? 0 : 1);
    enterCard();
  } else if (event.key === "Escape") area.focus();
  else if (command === "z" || command === "y") travel(command === "y" || event.shiftKey ? "redo" : "undo");
  else return;
  event.preventDefault();
};

if (area.value) session.type(area.value); // typed before the script arrived
explainIn(settings.explainIn);
