// The editor, with a tab for the program and one for its macros. Each tab keeps its own cursor and its own history.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { byId } from '../src/explain/web/frame.js';
import { selection } from '../src/explain/web/selection.js';
import { highlighting } from './highlighting.js';
import { LanguageClient } from './language-client.js';
import { lighting } from './lighting.js';
import { languagesOf } from './project.js';

const TABS = {
  program: { label: 'Program', hint: 'Write here, or open an example.' },
  macros: { label: 'Macro definitions', hint: 'Definitions that are written here apply to the other tab.' },
};

// Ctrl+Enter is left to the page, which runs the program.
const KEYS = [...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap].filter(
  ({ key }) => key !== 'Mod-Enter',
);

export class Editor {
  tab = 'program';
  client = new LanguageClient((tab, list) => this.#showDiagnostics(tab, list));
  #view = new EditorView({ parent: byId('editor') });
  #states = {}; // by tab; that of the tab in sight is the view's
  #language = new Compartment();
  #lighting;
  #changed;

  // changed(tab, text) hears of each edit. shownName(tab) is as in lighting.js.
  constructor(changed, shownName) {
    this.#changed = changed;
    this.#lighting = lighting(() => shownName(this.tab));
    selection.listeners.add((from) => this.#lighting.follow(this.#view, from));
  }

  #createState(tab, project) {
    const extensions = [
      [lineNumbers(), highlightSpecialChars(), history(), bracketMatching(), closeBrackets(), keymap.of(KEYS)],
      placeholder(TABS[tab].hint),
      EditorView.contentAttributes.of({ 'aria-label': TABS[tab].label }),
      this.#language.of(highlighting(languagesOf(project)[tab])),
      this.client.extensions(tab),
      this.#lighting.extensions,
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.#changed(tab, state.doc.toString())),
    ];
    return EditorState.create({ doc: project[tab], extensions });
  }

  // change(state) gives a transaction.
  #update(tab, change) {
    if (tab === this.tab) this.#view.dispatch(change(this.#view.state));
    else this.#states[tab] = this.#states[tab].update(change(this.#states[tab])).state;
  }

  #showDiagnostics(tab, diagnosticsOf) {
    let hasError = false;
    this.#update(tab, (state) => {
      const diagnostics = diagnosticsOf(state.doc);
      hasError = diagnostics.some(({ severity }) => severity === 'error');
      return setDiagnostics(state, diagnostics);
    });
    byId(`${tab}-tab`).classList.toggle('error', hasError);
  }

  open(project) {
    for (const tab in TABS) this.#states[tab] = this.#createState(tab, project);
    this.#view.setState(this.#states[this.tab]);
  }

  setLanguages(project) {
    for (const tab in TABS)
      this.#update(tab, () => ({ effects: this.#language.reconfigure(highlighting(languagesOf(project)[tab])) }));
  }

  showTab(tab) {
    this.#states[this.tab] = this.#view.state;
    this.tab = tab;
    this.#view.setState(this.#states[tab]);
  }

  focus() {
    this.#view.focus();
  }
}
