// Making elements. Strings always become text nodes, so no text of the user's is ever read as markup.

export function html(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function svg(tag, attributes, ...children) {
  const element = withAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  element.append(...children);
  return element;
}

export function button(text, label, action) {
  const element = withAttributes(html('button', '', text), { type: 'button', title: label, 'aria-label': label });
  element.addEventListener('click', action);
  return element;
}

// A drop-down list, which calls choose(index) when the user changes it.
export function menu(label, texts, choose) {
  const element = withAttributes(html('select', '', ...texts.map((text) => html('option', '', text))), {
    'aria-label': label,
  });
  element.addEventListener('change', () => choose(element.selectedIndex));
  return element;
}

export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function shortened(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export function clamp(number, least, most) {
  return Math.max(least, Math.min(number, most));
}

// The index of the last element whose key is at most `limit`, in a list sorted by that key; -1 if there is none.
export function lastAtMost(list, limit, key = (element) => element) {
  let low = -1;
  for (let high = list.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (key(list[middle]) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
