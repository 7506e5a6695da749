// The text being corrected. The server decides what a step does to it; all that is remembered is remembered here.

import { recall, remember } from "./storage.js";

const PAUSE_MS = 400;
const UNDO_STEPS = 200;

export async function ask(path, request) {
  const response = await fetch(`page/${path}`, request && { method: "POST", body: JSON.stringify(request) });
  if (!response.ok) throw Object.assign(new Error(await response.text()), { status: response.status });
  return response.json();
}

export class Session {
  // `before` is the last text that the server saw, and `verdicts` point into it. `known` outlives the tab.
  state = {
    ...recall("sessionStorage", "draft", { text: "", before: "", verdicts: [], ignored: [] }),
    known: recall("localStorage", "known", []),
  };
  trouble = null;
  lang = null;
  isSettled = false;
  isJudging = false;
  deepFailure = null;
  #judged = ""; // deep mode's judgements, as the server sealed them
  #isAskingJudge = false;
  #held = null; // the mark on the card when they came, which stays as it is until the writer leaves it
  #marks = [];
  #past = [];
  #future = [];
  #pause = null;
  #queue = Promise.resolve();

  constructor(settings, onChange, shownMark) {
    this.settings = settings;
    this.onChange = onChange;
    this.shownMark = shownMark;
  }

  get marks() {
    const { ignored, known } = this.state;
    const held = this.#held;
    const around = held && [this.#marks.filter((mark) => mark.end <= held.start), held, this.#marks.filter((mark) => mark.start >= held.end)];
    return (around?.flat() ?? this.#marks).filter((mark) => !ignored.includes(mark.rule ?? mark.id) && !known.includes(this.#nameOf(mark)));
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  lookAt(mark) {
    if (mark !== this.#held) this.#held = null;
  }

  type(text) {
    if (this.#pause === null) this.#keepForUndo();
    // What was ignored in one text is not ignored in the one that replaces it.
    const [start, end] = difference(this.state.text, text);
    const isAnother = end - start > 0.8 * this.state.text.length;
    this.#enter({ ...this.state, text, ignored: isAnother ? [] : this.state.ignored });
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.check(), PAUSE_MS);
  }

  act(mark, what, replacement) {
    return this.check({ do: what, rule: mark.rule, start: mark.start, replacement });
  }

  // A finding's rule, or a problem word, for this text.
  ignore(mark) {
    this.#change({ ignored: [...this.state.ignored, mark.rule ?? mark.id] });
  }

  know(mark) {
    this.#change({ known: [...this.state.known, this.#nameOf(mark)] });
  }

  forget() {
    this.#change({ known: [] });
  }

  undo() {
    return this.#travel(this.#past, this.#future);
  }

  redo() {
    return this.#travel(this.#future, this.#past);
  }

  check(action) {
    clearTimeout(this.#pause);
    this.#pause = null;
    return (this.#queue = this.#queue.then(() => this.#step(action)));
  }

  async #step(action, isUnasked = false) {
    const { text, before, verdicts } = this.state;
    let answer;
    try {
      answer = await ask("step", { text, before, verdicts, action, judged: this.#judged, ...this.settings });
    } catch (error) {
      this.trouble = error;
      this.isJudging = false;
      return this.onChange();
    }
    // The writer has gone on meanwhile, and the check of that text follows.
    if (this.state.text !== text || this.state.verdicts !== verdicts) return;
    if (action) this.#keepForUndo();
    this.trouble = null;
    this.lang = answer.lang;
    this.isJudging = answer.isJudging;
    this.deepFailure = answer.deepFailure;
    const state = { ...this.state, text: answer.text, before: answer.text, verdicts: answer.verdicts };
    this.#enter(state, answer.marks, isUnasked ? this.shownMark() : null);
    if (this.isJudging && !this.#isAskingJudge) this.#askJudge();
  }

  // Outside the queue, so that no step waits for it. Judgements go by sentence, and so cannot be stale.
  async #askJudge() {
    this.#isAskingJudge = true;
    try {
      this.#judged = (await ask("judge", { text: this.state.text, judged: this.#judged, ...this.settings })).judged;
      this.#queue = this.#queue.then(() => this.#pause === null && this.#step(undefined, true));
    } catch (error) {
      this.trouble = error;
      this.isJudging = false;
      this.onChange();
    }
    this.#isAskingJudge = false;
  }

  #nameOf(mark) {
    return mark.kind === "problem" ? `${this.lang} learnt ${mark.id}` : mark.word && `${this.lang} own ${mark.word}`;
  }

  #change(fields) {
    this.#keepForUndo();
    this.#enter({ ...this.state, ...fields });
  }

  #keepForUndo() {
    this.#past = [...this.#past.slice(-UNDO_STEPS), this.state];
    this.#future = [];
  }

  #travel(from, to) {
    if (!from.length) return;
    to.push(this.state);
    this.#enter(from.pop());
    return this.check();
  }

  #enter(state, marks, held = null) {
    this.#held = held;
    const { known, ...draft } = state;
    this.isSettled = Boolean(marks) || (this.isSettled && state.text === this.state.text);
    this.#marks = marks ?? moved(this.#marks, this.state.text, state.text);
    if (known !== this.state.known) remember("localStorage", "known", known);
    remember("sessionStorage", "draft", draft);
    this.state = state;
    this.onChange();
  }
}

// Where two texts differ: the start, and the end in each.
export function difference(old, text) {
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let kept = 0;
  while (start < shorter && old[start] === text[start]) start++;
  while (start + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  return [start, old.length - kept, text.length - kept];
}

// Until the server answers, marks follow their words, and those on changed words go.
function moved(marks, old, text) {
  if (old === text) return marks;
  const [start, end, newEnd] = difference(old, text);
  const shift = (mark) => ({ ...mark, start: mark.start + newEnd - end, end: mark.end + newEnd - end });
  return [...marks.filter((mark) => mark.end < start), ...marks.filter((mark) => mark.start > end).map(shift)];
}
