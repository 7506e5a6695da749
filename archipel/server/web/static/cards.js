// What the card says: about a finding, a question, a problem word, or nothing at all.

import { button, element, say } from "./dom.js";

// French sets a space inside its quotes and before some marks, and no line may break there.
const unbroken = (text) => text.replace(/(?<=«) | (?=[»?!:;])/g, "\u00a0");
const paragraph = (text, className = "") => element("p", { className }, unbroken(text));
const row = (className, ...buttons) => element("div", { className: `choices ${className}` }, ...buttons);

// `does` holds what the buttons do.
export function markCard(mark, [before, after], does) {
  const label = element("p", { className: "label" }, element("span", { className: "badge" }, say(mark.kind)), mark.title);
  const body = mark.kind === "problem" ? problemWord : mark.question ? question : finding;
  return [label, element("h2", {}, before, element("b", {}, mark.text), after), ...body(mark, does)];
}

// A word or two on each side, within the sentence.
export function neighbours(text, { start, end }) {
  const before = text.slice(Math.max(start - 60, 0), start).match(/(?<!\S)(?:[^\s.!?]+ ){1,2}$/);
  const after = text.slice(end, end + 60).match(/^(?: [^\s.!?]+){1,2}/);
  return [before?.[0], after?.[0]];
}

export function welcomeCard(tryExample) {
  return [
    element("img", { src: "static/icon.svg", alt: "", width: 56, height: 56 }),
    element("h2", {}, say("welcome-title")),
    paragraph(say("welcome")),
    tryExample && button("choice best", tryExample, say("example")),
  ];
}

export function doneCard() {
  const tick = element("div", { className: "tick", ariaHidden: "true" }, "✓");
  return [tick, element("h2", {}, say("done-title")), paragraph(say("done"))];
}

function finding(mark, does) {
  const fixes = mark.suggestions.map((fix, rank) =>
    button(rank ? "choice" : "choice best", () => does.act("accept", fix), fix.trim() || say("remove")),
  );
  return [
    paragraph(mark.message),
    fixes.length
      ? row("", mark.suggestions[0].trim() && element("span", { className: "label" }, say("change-to")), ...fixes)
      : row("", button("choice best", does.edit, say("own-fix"))),
    lesson(does.lesson),
    others(mark, does, fixes.length && button("plain", does.edit, say("own-fix"))),
  ];
}

function question(mark, does) {
  const answers = ["yes", "no"].map((answer) => button("choice", () => does.act(answer), say(answer)));
  return [
    paragraph(mark.question, "asked"),
    row("", ...answers),
    mark.question_help && element("details", {}, element("summary", {}, say("dont-know")), paragraph(mark.question_help)),
    others(mark, does),
  ];
}

function problemWord(mark, does) {
  const lines = mark.explanation.split("\n").map((line) => paragraph(line, line.startsWith(" ") ? "sample" : ""));
  const meant = button("choice", does.ignore, say("meant"));
  const buttons = [button("plain", does.edit, say("own-fix")), button("plain", does.know, say("learnt"))];
  return [paragraph(say("not-an-error"), "label"), ...lines, row("", meant), row("others", ...buttons)];
}

function lesson(fetchText) {
  const text = paragraph("…");
  const ontoggle = async () => (text.textContent = await fetchText());
  return element("details", { ontoggle }, element("summary", {}, say("lesson")), text);
}

function others(mark, does, ownFix) {
  return row(
    "others",
    button("plain", () => does.act("skip"), say("skip")),
    ownFix,
    mark.word && button("plain", does.know, say("add-word")),
    button("plain", does.ignore, say("ignore-rule")),
  );
}
