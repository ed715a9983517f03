// What the other parts of the script share.

/** This needs no page, so tests run it with the parts of search that need none. */
export const COUNT_WHILE: string = String.raw`
/** How many items at the start of a list pass a test, if none passes after one has failed. */
function countWhile(items, passes) {
  let low = 0, high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
`;

export const HELPERS: string = String.raw`
const html = document.documentElement;
const SITE_TOP = new URL("..", document.currentScript.src);

html.classList.add("has-script");

/** Once the page has been parsed, calls "setUp" with each element that matches a selector. */
function onReady(selector, setUp) {
  document.addEventListener("DOMContentLoaded", () => {
    for (const found of document.querySelectorAll(selector)) setUp(found);
  });
}

/** Makes an element. Strings among the children become text, and are never read as HTML. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Calls "use" with the local storage. Gives null where the reader has turned storage off. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** The element that the part after "#" names, in a link or by default in the page's address. */
function targetOfAddress({ hash } = location) {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}
${COUNT_WHILE}`;
