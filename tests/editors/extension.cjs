// Activates an unpacked extension with stand-ins for VS Code and for its client library, which speaks to the real
// server, and runs a file: node extension.cjs FOLDER FILE
const { spawnSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');

const [folder, file] = process.argv.slice(2).map((name) => path.resolve(name));
const uri = pathToFileURL(file).href;
const commands = {};

class LanguageClient {
  constructor(id, name, server) {
    this.server = server;
  }

  start() {
    console.log(`server: ${[this.server.command, ...this.server.args].map((word) => path.basename(word)).join(' ')}`);
  }

  sendRequest(method, params) {
    const textDocument = { uri, text: readFileSync(file, 'utf8') };
    const input = [
      { id: 1, method: 'initialize', params: {} },
      { method: 'textDocument/didOpen', params: { textDocument } },
      { id: 2, method, params },
    ]
      .map((message) => JSON.stringify(message))
      .map((text) => `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`)
      .join('');
    const { stdout } = spawnSync(this.server.command, this.server.args, { ...this.server.options, input });
    return JSON.parse(stdout.toString().split('\r\n').at(-1)).result;
  }
}

const vscode = {
  ProcessExecution: function (command, args, options) {
    return { command, args, options };
  },
  Task: function (definition, scope, name, source, execution) {
    return execution;
  },
  TaskScope: {},
  commands: { registerCommand: (name, perform) => (commands[name] = perform) },
  tasks: { executeTask: ({ command, args, options }) => spawnSync(command, args, { ...options, stdio: 'inherit' }) },
  window: {
    activeTextEditor: { document: { languageId: 'mlang', uri: { scheme: 'file', fsPath: file, toString: () => uri } } },
  },
  workspace: { getConfiguration: () => ({ get: () => '' }), onDidChangeConfiguration() {}, saveAll() {} },
};

const load = Module._load;
Module._load = (name, parent, ...rest) => {
  if (name === 'vscode') return vscode;
  if (name !== 'vscode-languageclient/node') return load(name, parent, ...rest);
  require.resolve(name, { paths: [folder] }); // the package must carry it
  return { LanguageClient };
};

const manifest = require(path.join(folder, 'package.json'));
const context = { subscriptions: [], asAbsolutePath: (name) => path.join(folder, name) };
require(path.join(folder, manifest.main))
  .activate(context)
  .then(() => commands[manifest.contributes.commands[0].command]());
