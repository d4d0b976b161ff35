// Prints a file's language, then each line's highlighted pieces as GROUP(text), using the tokenizer of VS Code.
// The groups have Vim's names, so that the two editors can be compared.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import process from "node:process";
import { URL } from "node:url";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const GROUPS = {
    comment: "Comment",
    "constant.character.escape": "SpecialChar",
    "constant.language": "Boolean",
    "constant.numeric": "Number",
    "entity.name.function": "Function",
    "entity.name.type": "Type",
    keyword: "Keyword",
    punctuation: "Delimiter",
    string: "String",
    "support.function": "Function",
    "support.type": "Type",
    variable: "Identifier",
};

const fromRoot = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const fromExtension = (path) => JSON.parse(fromRoot(`editors/vscode/${path}`));

function pieces(line, tokens) {
    const runs = [];
    for (const { scopes, startIndex, endIndex } of tokens) {
        const group = GROUPS[Object.keys(GROUPS).find((prefix) => scopes.at(-1).startsWith(`${prefix}.`))];
        if (runs.length === 0 || runs.at(-1).group !== group) runs.push({ group, text: "" });
        runs.at(-1).text += line.slice(startIndex, endIndex);
    }
    return runs.filter(({ group }) => group).map(({ group, text }) => `${group}(${text})`);
}

const file = process.argv[2];
const { languages, grammars } = fromExtension("package.json").contributes;
const language = languages.find(({ extensions }) => extensions.includes(extname(file)));
const { scopeName, path } = grammars.find((each) => each.language === language.id);
if (!fromExtension(language.configuration).brackets) throw new Error(`${language.id} has no brackets`);

await oniguruma.loadWASM(fromRoot("node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: () => fromExtension(path) });
const grammar = await registry.loadGrammar(scopeName);

process.stdout.write(`${language.id}\n`);
let state = textmate.INITIAL;
for (const line of readFileSync(file, "utf8").trimEnd().split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    process.stdout.write(`${pieces(line, tokens).join(" ")}\n`);
    state = ruleStack;
}
