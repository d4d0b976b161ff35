// Links the editor to the panes, as the pane of the source is linked on the page of `macrame explain`: pointing at a word
// or moving the cursor lights what was made from it, and the lines that belong to what is lit elsewhere light up here.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { byteLength, typedTexts } from '../src/explain/web/model.js';
import { point, selectSpan, selection } from '../src/explain/web/selection.js';

const setLitLines = StateEffect.define();
const litLine = Decoration.line({ class: 'lit' });

const litLines = StateField.define({
  create: () => Decoration.none,
  update(lines, { effects, docChanged }) {
    const starts = effects.find((effect) => effect.is(setLitLines))?.value;
    if (starts) return Decoration.set(starts.map((start) => litLine.range(start)));
    return docChanged ? Decoration.none : lines;
  },
  provide: (field) => EditorView.decorations.from(field),
});

// `shownName()` is the name of the editor's text in the panes' data, or nothing while they are behind the editor.
export function lighting(shownName) {
  const shownText = () => typedTexts?.find((text) => text.name === shownName());

  function pointAt(view, offset) {
    const line = view.state.doc.lineAt(offset ?? 0);
    const start = shownText()?.lines[line.number - 1];
    if (offset === null || start === undefined) return;
    const { from, to } = view.state.wordAt(offset) ?? { from: offset, to: offset };
    const place = start + byteLength(view.state.sliceDoc(line.from, from));
    if (place !== selection.current?.place) point(selectSpan(place, byteLength(view.state.sliceDoc(from, to))), view);
  }

  function follow(view, from) {
    const { doc } = view.state;
    const lines = shownText()?.lines.slice(0, doc.lines) ?? [];
    const starts = lines.flatMap((line, i) => (selection.current?.sourceLines.has(line) ? doc.line(i + 1).from : []));
    const reveal = starts.length && from !== view ? [EditorView.scrollIntoView(starts[0], { x: 'nearest' })] : [];
    view.dispatch({ effects: [setLitLines.of(starts), ...reveal] });
  }

  const extensions = [
    litLines,
    EditorView.domEventHandlers({ mousemove: (event, view) => pointAt(view, view.posAtCoords(event)) }),
    EditorView.updateListener.of(({ view, selectionSet, docChanged }) => {
      if (selectionSet && !docChanged) pointAt(view, view.state.selection.main.head);
    }),
  ];
  return { extensions, follow };
}
