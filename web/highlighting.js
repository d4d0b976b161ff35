// Colours by the TextMate grammars of the VS Code extension, so that the keywords are listed once. Their rules are flat
// enough for this small reading: a rule is one match, or has a beginning and an end.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
import gpm from '../editors/vscode/syntaxes/gpm.tmLanguage.json';
import macro from '../editors/vscode/syntaxes/macro.tmLanguage.json';
import mg from '../editors/vscode/syntaxes/mg.tmLanguage.json';
import m from '../editors/vscode/syntaxes/mlang.tmLanguage.json';
import sdm from '../editors/vscode/syntaxes/sdm.tmLanguage.json';

const GRAMMARS = { macro, m, sdm, gpm, mg };
const LINE_COMMENTS = { macro: '--', m: '//', sdm: '--' };

// By the first word of a scope: CodeMirror's name for the token.
const TOKENS = {
  comment: 'comment',
  string: 'literal',
  constant: 'literal',
  variable: 'literal',
  keyword: 'keyword',
  punctuation: 'keyword',
  support: 'name',
  entity: 'name',
};

const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'comment' },
  { tag: tags.literal, class: 'token-string' },
  { tag: tags.keyword, class: 'token-keyword' },
  { tag: tags.name, class: 'token-name' },
]);

const tokenOf = (scope) => TOKENS[scope?.split('.')[0]] ?? null;
const sticky = (pattern) => new RegExp(pattern.replace('(?i)', ''), pattern.startsWith('(?i)') ? 'iy' : 'y');

function compileRules(patterns, all) {
  return patterns.map(({ name, match, begin, end, beginCaptures, include, patterns: inner = [] }) => {
    if (include) return { included: all };
    const rule = {
      start: sticky(match ?? begin),
      token: tokenOf(name),
      ends: tokenOf(beginCaptures?.[0]?.name ?? name),
    };
    return end ? { ...rule, end: sticky(end), inner: compileRules(inner, all) } : rule;
  });
}

function takes(stream, pattern) {
  pattern.lastIndex = stream.pos;
  const isTaken = pattern.test(stream.string);
  if (isTaken) stream.pos = pattern.lastIndex;
  return isTaken;
}

// `open` has the rules that have begun and not ended.
function nextToken(stream, open, rules) {
  const inside = open.at(-1);
  if (inside && !stream.eol() && takes(stream, inside.end)) return open.pop().ends;
  const choices = (inside?.inner ?? rules).flatMap((rule) => rule.included ?? rule);
  const taken = choices.find((rule) => takes(stream, rule.start));
  if (!taken) stream.next();
  if (taken?.end) open.push(taken);
  while (stream.eol() && open.length && takes(stream, open.at(-1).end)) open.pop();
  return taken ? taken.ends : (inside?.token ?? null);
}

export function highlighting(language) {
  const rules = [];
  rules.push(...compileRules(GRAMMARS[language].patterns, rules));
  const parser = {
    startState: () => ({ open: [] }),
    token: (stream, { open }) => nextToken(stream, open, rules),
    languageData: { commentTokens: { line: LINE_COMMENTS[language] } },
  };
  return [StreamLanguage.define(parser), syntaxHighlighting(colours)];
}
