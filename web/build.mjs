// Writes the playground as static files: node web/build.mjs MACRAME.wasm FOLDER
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { build } from 'esbuild';

const [compiler, folder] = process.argv.slice(2);
const LANGUAGES = { '.macro': 'Macro', '.m': 'M', '.sdm': 'SDM', '.gpm': 'GPM', '.mg': 'MG' };
const EXAMPLE_FOLDERS = ['web/examples', 'examples/m', 'examples/macro'];
const FIRST_EXAMPLE = 'welcome';

const textOf = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

// Beside NAME.EXT may lie NAME.in, NAME.flags, and NAME.macros with definitions in the same notation, or else in SDM.
function readExample(path) {
  const extension = extname(path);
  const stem = path.slice(0, -extension.length);
  const project = {
    language: extension.slice(1),
    program: textOf(path),
    macros: textOf(`${stem}.macros`),
    input: textOf(`${stem}.in`),
    options: textOf(`${stem}.flags`).trim(),
  };
  return { group: LANGUAGES[extension], name: stem.slice(stem.lastIndexOf('/') + 1), project };
}

function readExamples() {
  const paths = EXAMPLE_FOLDERS.flatMap((from) =>
    readdirSync(from)
      .sort()
      .map((name) => `${from}/${name}`),
  );
  const all = paths.filter((path) => extname(path) in LANGUAGES).map(readExample);
  const first = all.find(({ name }) => name === FIRST_EXAMPLE);
  const groups = new Set([first.group, ...Object.values(LANGUAGES)]);
  return [...groups].flatMap((group) => [...new Set([first, ...all])].filter((example) => example.group === group));
}

const examples = {
  name: 'examples',
  setup(builder) {
    builder.onResolve({ filter: /^examples$/ }, ({ path }) => ({ path, namespace: 'examples' }));
    builder.onLoad({ filter: /./, namespace: 'examples' }, () => ({
      contents: JSON.stringify(readExamples()),
      loader: 'json',
    }));
  },
};

// The licences of the packages that went into the bundles ask for their texts to go along.
function licences({ inputs }) {
  const packages = new Set(Object.keys(inputs).map((path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]));
  packages.delete(undefined);
  const notice = (path) => {
    const { name, license } = JSON.parse(textOf(`${path}/package.json`));
    return `${name} (${license})\n\n${textOf(`${path}/LICENSE`) || `See the end of the file that holds it.`}`;
  };
  return [`macrame\n\n${textOf('LICENSE')}`, ...[...packages].sort().map(notice)].join('\n\n');
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const common = { bundle: true, minify: true, outdir: folder, logLevel: 'warning' };
const entryPoints = { main: 'web/main.js', worker: 'web/worker/main.js', playground: 'web/playground.css' };
const { metafile } = await build({
  ...common,
  entryPoints,
  format: 'esm',
  splitting: true,
  chunkNames: 'graphviz',
  plugins: [examples],
  metafile: true,
});
const files = ['./', 'index.html', 'main.js', 'worker.js', 'playground.css', 'macrame.wasm'];
await build({ ...common, entryPoints: ['web/offline.js'], define: { FILES: JSON.stringify(files) } });
copyFileSync('web/index.html', join(folder, 'index.html'));
copyFileSync(compiler, join(folder, 'macrame.wasm'));
writeFileSync(join(folder, 'licences.txt'), licences(metafile));
