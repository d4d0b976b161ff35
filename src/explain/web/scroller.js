// The body of a pane: a column of blocks, of which only those in sight are in the document.
//
// A block has a `height`, its `items` (each with `offset`, `height` and `text`), and `render(bind)`, which makes its
// element and calls bind(element, item) for all that can be lit. An item with `words()` has parts to choose among.
import { clamp, html, lastAtMost, withAttributes } from './dom.js';
import { LIT, MARKED, lightOf, pin, point, selectItem, selection } from './selection.js';

const OVERSCAN = 200; // pixels that are drawn beyond each edge

export class Scroller {
  #blocks = [];
  #items = [];
  #shown = new Map(); // for each block in the document, its element and its pairs of element and item
  #itemOf = new WeakMap();
  #cursor = -1;
  #word = -1;
  #content = html('div', 'content');

  constructor(id, label) {
    this.element = withAttributes(html('div', 'scroller', this.#content), {
      tabindex: 0,
      role: 'listbox',
      'aria-label': label,
      'aria-activedescendant': `${id}-cursor`,
    });
    this.element.addEventListener('scroll', () => this.#draw());
    this.element.addEventListener('mousemove', (event) => this.#hover(event));
    this.element.addEventListener('click', (event) => this.#click(event));
    this.element.addEventListener('keydown', (event) => this.#press(event));
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  show(blocks) {
    let top = 0;
    this.#blocks = blocks;
    this.#items = [];
    for (const block of blocks) {
      block.top = top;
      for (const item of block.items) this.#items.push(Object.assign(item, { block, top: top + item.offset }));
      top += block.height;
    }
    this.#content.style.height = `${top}px`;
    this.#content.replaceChildren();
    this.#shown.clear();
    this.#cursor = -1;
    this.#draw();
  }

  scrollTo(left, top) {
    this.element.scrollTo(left, top);
    this.#draw();
  }

  get topBlock() {
    return this.#blocks[lastAtMost(this.#blocks, this.element.scrollTop, (block) => block.top)];
  }

  // Lights what belongs to the selection, and brings it into sight unless it was chosen here.
  follow(from) {
    if (from !== this && selection.current) {
      const lit = this.#items.filter(lightOf);
      const marked = lit.filter((item) => lightOf(item) === MARKED);
      const wanted = marked.length ? marked : lit;
      const home = wanted.filter((item) => selection.current.lines.has(item.line));
      const best = home.length ? home : wanted;
      if (best.length && !best.some((item) => this.#isInSight(item))) this.reveal(best[0]);
      if (best.length) this.#cursor = this.#items.indexOf(best[0]);
    }
    this.#light();
  }

  reveal(item) {
    const { element } = this;
    element.scrollTop = item.top - element.clientHeight / 3;
    this.#draw();
    if (item.left !== undefined) element.scrollLeft = item.left + item.width / 2 - element.clientWidth / 2;
  }

  // Chooses the next item whose text holds the query. False if none does.
  find(query, direction) {
    const count = this.#items.length;
    const wanted = query.toLowerCase();
    for (let i = 1; i <= count; i++) {
      const index = (this.#cursor + direction * i + 2 * count) % count;
      if (this.#items[index].text.toLowerCase().includes(wanted)) {
        this.#choose(index);
        return true;
      }
    }
    return false;
  }

  #isInSight({ top, height, left, width }) {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.element;
    const isBeside = left < scrollLeft || left + Math.min(width, clientWidth / 2) > scrollLeft + clientWidth;
    return top >= scrollTop && top + height <= scrollTop + clientHeight && !isBeside;
  }

  #render(block) {
    const bound = [];
    const element = block.render((part, item) => {
      this.#itemOf.set(part, item);
      bound.push([part, item]);
      return item.block ? withAttributes(part, { role: 'option' }) : part;
    });
    element.style.height = `${block.height}px`;
    return { element, bound };
  }

  // Elements that stay are not touched, so that a selection of text survives scrolling.
  #draw() {
    const { scrollTop, clientHeight, isConnected } = this.element;
    if (!isConnected) return;
    const indexAt = (y) =>
      Math.max(
        lastAtMost(this.#blocks, y, (block) => block.top),
        0,
      );
    const wanted = this.#blocks.slice(indexAt(scrollTop - OVERSCAN), indexAt(scrollTop + clientHeight + OVERSCAN) + 1);
    for (const [block, { element }] of this.#shown) {
      if (wanted.includes(block)) continue;
      element.remove();
      this.#shown.delete(block);
    }
    let next = this.#content.firstChild;
    for (const block of wanted) {
      if (!this.#shown.has(block)) this.#shown.set(block, this.#render(block));
      const { element } = this.#shown.get(block);
      if (element === next) next = element.nextSibling;
      else this.#content.insertBefore(element, next);
    }
    this.#content.style.paddingTop = `${wanted[0]?.top ?? 0}px`;
    this.#light();
  }

  #light() {
    for (const { bound } of this.#shown.values()) {
      for (const [element, item] of bound) {
        const light = lightOf(item);
        element.classList.toggle('lit', light === LIT);
        element.classList.toggle('marked', light === MARKED);
        const isCursor = item === this.#items[this.#cursor];
        element.classList.toggle('cursor', isCursor);
        if (isCursor) element.id = this.element.getAttribute('aria-activedescendant');
        else element.removeAttribute('id');
      }
    }
  }

  // The items under the pointer, innermost first.
  #itemsAt(event) {
    return event
      .composedPath()
      .map((element) => this.#itemOf.get(element))
      .filter(Boolean);
  }

  #hover(event) {
    const [item] = this.#itemsAt(event);
    if (item && item !== selection.current?.item) point(this.#selectionOf(item), this);
  }

  #click(event) {
    const items = this.#itemsAt(event);
    const releases = !items.length || (selection.isPinned && items[0] === selection.current.item);
    if (items.length) this.#cursor = this.#items.indexOf(items.at(-1));
    this.#word = -1;
    pin(releases ? null : this.#selectionOf(items[0]), this);
  }

  #selectionOf(item) {
    const current = selectItem(item);
    return current && { ...current, item };
  }

  #choose(index) {
    this.#cursor = clamp(index, 0, this.#items.length - 1);
    this.#word = -1;
    const item = this.#items[this.#cursor];
    if (!this.#isInSight(item)) this.reveal(item);
    pin(this.#selectionOf(item), this);
  }

  // False if the item has no words, so that the key may scroll sideways.
  #chooseWord(direction) {
    const words = this.#items[this.#cursor]?.words?.() ?? [];
    if (!words.length) return false;
    this.#word = clamp(this.#word + direction, 0, words.length - 1);
    pin(this.#selectionOf(words[this.#word]), this);
    this.element.querySelector('.cursor .marked')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return true;
  }

  #press(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || !this.#items.length) return;
    const page = Math.floor(this.element.clientHeight / this.#items[0].height) - 1;
    const moves = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity };
    const sideways = { ArrowLeft: -1, ArrowRight: 1 };
    if (event.key in moves) this.#choose(this.#cursor + moves[event.key]);
    else if (!(event.key in sideways) || !this.#chooseWord(sideways[event.key])) return;
    event.preventDefault();
  }
}
