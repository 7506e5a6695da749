// The browser's storage, which may be full or switched off. The page then works without remembering.

export function recall(store, key, otherwise) {
  try {
    return JSON.parse(window[store].getItem(`archipel.1.${key}`)) ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember(store, key, value) {
  try {
    window[store].setItem(`archipel.1.${key}`, JSON.stringify(value));
  } catch {
    // Nothing is lost that is still on the screen.
  }
}
