// Brings the form up to date without touching what is being typed: a box that stays keeps its text, focus and caret.

export function merge(old, fresh) {
  if (old.matches("input")) {
    old.placeholder = fresh.placeholder;
  } else if (old.matches("select")) {
    old.options[0].text = fresh.options[0].text; // it shows the default
  } else if (!fresh.querySelector("[id]")) {
    if (old.innerHTML !== fresh.innerHTML) old.innerHTML = fresh.innerHTML;
  } else {
    mergeChildren(old, fresh);
  }
  old.className = fresh.className;
  if (fresh.open) old.open = true;
}

function mergeChildren(old, fresh) {
  const wanted = new Map([...fresh.children].map((child) => [child.id, child.tagName]));
  const staying = new Map();
  for (const child of [...old.children]) {
    if (child.id && wanted.get(child.id) === child.tagName) staying.set(child.id, child);
    else child.remove();
  }
  let next = old.firstElementChild;
  for (const child of [...fresh.children]) {
    const twin = staying.get(child.id);
    if (twin && twin === next) next = next.nextElementSibling;
    else old.insertBefore(twin ?? child, next);
    if (twin) merge(twin, child);
  }
}
