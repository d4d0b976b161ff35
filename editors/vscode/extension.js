// Starts macrame's language server, and adds a command that runs the file in the editor.
const { accessSync, constants, statSync } = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');

const LANGUAGES = ['macro', 'mlang', 'sdm', 'gpm', 'mg'];
// As in queens.m, and queens.m.sdm. Any other text is expanded.
const PROGRAM_NAME = /\.(macro|mac|m)(\.(sdm|gpm|mg))?$/i;

let client;

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

// The one that is configured, or on PATH; or else the WebAssembly build, in the editor's own Node.js.
function findMacrame(context) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const installed = process.platform === 'win32' ? [] : folders.map((folder) => path.join(folder, 'macrame'));
  const command = vscode.workspace.getConfiguration('macrame').get('path') || installed.find(isProgram);
  if (command) return { command, words: [], env: {} };
  const script = context.asAbsolutePath(path.join('server', 'command.mjs'));
  return { command: process.execPath, words: [script], env: { ELECTRON_RUN_AS_NODE: '1' } };
}

async function runFile(context) {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.uri.scheme !== 'file' || !LANGUAGES.includes(document.languageId))
    return vscode.window.showErrorMessage('Open a saved file in Macro, M, SDM, GPM or MG to run it.');
  await vscode.workspace.saveAll(false);
  const file = document.uri.fsPath;
  const textDocument = { uri: document.uri.toString() };
  const operands = client ? await client.sendRequest('macrame/arguments', { textDocument }) : [file];
  const action = PROGRAM_NAME.test(file) || ['macro', 'mlang'].includes(document.languageId) ? 'run' : 'expand';
  const { command, words, env } = findMacrame(context);
  const execution = new vscode.ProcessExecution(command, [...words, action, ...operands], {
    cwd: path.dirname(file),
    env,
  });
  const title = `${action} ${path.basename(file)}`;
  const task = new vscode.Task({ type: 'macrame' }, vscode.TaskScope.Workspace, title, 'macrame', execution);
  task.presentationOptions = { focus: true }; // the program may read what is typed
  return vscode.tasks.executeTask(task);
}

// A copy of this folder, as opposed to the package, has no client library, and only highlights and runs.
function loadClientLibrary() {
  try {
    return require('vscode-languageclient/node');
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
    return undefined;
  }
}

async function startServer(context) {
  const library = loadClientLibrary();
  if (!library) return;
  const { command, words, env } = findMacrame(context);
  const server = { command, args: [...words, 'lsp'], options: { env: { ...process.env, ...env } } };
  const documentSelector = LANGUAGES.flatMap((language) =>
    ['file', 'untitled'].map((scheme) => ({ language, scheme })),
  );
  client = new library.LanguageClient('macrame', 'macrame', server, { documentSelector });
  await client.start();
}

async function deactivate() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) await running.stop();
}

function activate(context) {
  context.subscriptions.push(
    vscode.commands.registerCommand('macrame.run', () => runFile(context)),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (!change.affectsConfiguration('macrame.path')) return;
      await deactivate();
      await startServer(context);
    }),
  );
  return startServer(context);
}

module.exports = { activate, deactivate };
