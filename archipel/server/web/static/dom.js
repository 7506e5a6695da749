// Builds elements and speaks the reader's language. Strings only ever become text nodes, never markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export function fill(parent, children) {
  const fragment = document.createDocumentFragment();
  for (const child of children) if (child) fragment.append(child);
  parent.replaceChildren(fragment);
}

export const button = (className, onclick, ...children) => element("button", { className, onclick }, ...children);

let wording = {};

// As `fill` in resources/catalogue.py: `n` chooses among "one|several" or "none|one|several".
export function say(key, values = {}) {
  const [several, one, none] = "n" in values ? wording[key].split("|").reverse() : [wording[key]];
  return ([none, one][values.n] ?? several).replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function speak(language, itsWording) {
  wording = itsWording;
  document.documentElement.lang = language;
  for (const one of document.querySelectorAll("[data-say]")) one.textContent = say(one.dataset.say);
  for (const one of document.querySelectorAll("[data-label]")) one.ariaLabel = one.title = say(one.dataset.label);
}
