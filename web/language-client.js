// The editor's side of the Language Server Protocol. The server is macrame's own, in a worker. Both count UTF-16 units.
import { autocompletion } from '@codemirror/autocomplete';
import { hoverTooltip } from '@codemirror/view';
import { html } from '../src/explain/web/dom.js';
import { startWorker } from './compiler.js';
import { fileNames, filesOf, optionsOf } from './project.js';

const SEVERITIES = [undefined, 'error', 'warning', 'info', 'hint'];
const KINDS = {
  3: 'function',
  5: 'property',
  6: 'variable',
  9: 'namespace',
  14: 'keyword',
  21: 'constant',
  22: 'type',
};

const uriOf = (name) => `file:///${name}`;

function offsetOf(doc, { line, character }) {
  const { from, to } = doc.line(Math.min(line + 1, doc.lines));
  return Math.min(from + character, to);
}

function positionOf(doc, offset) {
  const line = doc.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

const rangeOf = (doc, { start, end }) => ({ from: offsetOf(doc, start), to: offsetOf(doc, end) });

// Of Markdown, the server uses only code between fences.
function hoverElement(markdown) {
  const parts = markdown.split(/^`{3,}.*$/m).map((part, i) => html(i % 2 ? 'pre' : 'p', '', part.trim()));
  return html('div', 'hover', ...parts.filter((part) => part.textContent));
}

export class LanguageClient {
  #worker = startWorker('server', (message) => this.#receive(message));
  #waiting = new Map(); // by id, for the answers to requests
  #count = 0;
  #sent = new Map(); // by name, each open document's text
  #names;
  #showDiagnostics;

  // showDiagnostics(tab, list) gets those of 'program' or 'macros', as a function of the editor's document.
  constructor(showDiagnostics) {
    this.#showDiagnostics = showDiagnostics;
    this.#request('initialize', { capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } } });
    this.#notify('initialized', {});
  }

  #notify(method, params) {
    this.#worker.send({ jsonrpc: '2.0', method, params });
  }

  #request(method, params) {
    const id = ++this.#count;
    this.#worker.send({ jsonrpc: '2.0', id, method, params });
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  #receive({ id, result, method, params }) {
    if (!method) {
      this.#waiting.get(id)?.(result);
      this.#waiting.delete(id);
    } else if (method === 'textDocument/publishDiagnostics') {
      const tab = Object.keys(this.#names).find((key) => uriOf(this.#names[key]) === params.uri);
      if (tab) this.#showDiagnostics(tab, (doc) => params.diagnostics.map((each) => this.#diagnostic(doc, each)));
    }
  }

  #diagnostic(doc, { range, severity, message, relatedInformation = [] }) {
    const notes = relatedInformation.map((note) => `\nnote: ${note.message}`);
    return { ...rangeOf(doc, range), severity: SEVERITIES[severity], message: message + notes.join('') };
  }

  // Tells the server what has changed. The options are a document too.
  update(project) {
    const files = { 'macrame.flags': optionsOf(project).join('\n'), ...filesOf(project) };
    this.#names = fileNames(project);
    for (const name of this.#sent.keys()) {
      if (name in files) continue;
      this.#notify('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
      this.#sent.delete(name);
    }
    for (const [name, text] of Object.entries(files)) {
      const textDocument = { uri: uriOf(name), version: ++this.#count };
      if (!this.#sent.has(name))
        this.#notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId: '', text } });
      else if (this.#sent.get(name) !== text)
        this.#notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      this.#sent.set(name, text);
    }
  }

  #ask(method, tab, doc, offset) {
    return this.#request(method, { textDocument: { uri: uriOf(this.#names[tab]) }, position: positionOf(doc, offset) });
  }

  async #hover(tab, doc, offset) {
    const answer = await this.#ask('textDocument/hover', tab, doc, offset);
    if (!answer) return null;
    const { from, to } = answer.range ? rangeOf(doc, answer.range) : { from: offset, to: offset };
    return { pos: from, end: to, above: true, create: () => ({ dom: hoverElement(answer.contents.value) }) };
  }

  async #complete(tab, context) {
    const word = context.matchBefore(/\w*/);
    if (!word.text && !context.explicit && !context.matchBefore(/[a-z_)\]]\w*\./i)) return null;
    const answer = await this.#ask('textDocument/completion', tab, context.state.doc, context.pos);
    const items = answer?.items ?? answer ?? [];
    const options = items.map(({ label, detail, kind }) => ({ label, detail, type: KINDS[kind] }));
    return { from: word.from, options, validFor: answer?.isIncomplete ? undefined : /^\w*$/ };
  }

  // What gives a tab's editor its hover and its completion.
  extensions(tab) {
    return [
      hoverTooltip((view, offset) => this.#hover(tab, view.state.doc, offset)),
      autocompletion({ override: [(context) => this.#complete(tab, context)], defaultKeymap: true }),
    ];
  }
}
