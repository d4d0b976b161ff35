// A project is all that the user has typed and chosen. This file knows its fields, and its files and command line.

const ENGINES = ['sdm', 'gpm', 'mg'];
const LANGUAGES = ['macro', 'm', ...ENGINES];
const EMPTY = { language: 'm', program: '', engine: 'sdm', macros: '', input: '', options: '' };

// Makes a project of data from outside. What is missing, or of the wrong kind, is left empty.
export function asProject(data) {
  const fields = Object.keys(EMPTY).map((name) => [name, typeof data?.[name] === 'string' ? data[name] : EMPTY[name]]);
  const project = Object.fromEntries(fields);
  if (!LANGUAGES.includes(project.language)) project.language = EMPTY.language;
  if (!ENGINES.includes(project.engine)) project.engine = EMPTY.engine;
  return project;
}

export function isSameProject(a, b) {
  return Object.keys(EMPTY).every((name) => a[name] === b[name]);
}

// Whether it is a text for a macro processor, and no program.
export function onlyExpands(project) {
  return ENGINES.includes(project.language);
}

// The language of each of the two texts.
export function languagesOf(project) {
  return { program: project.language, macros: onlyExpands(project) ? project.language : project.engine };
}

export function fileNames(project) {
  const { program, macros } = languagesOf(project);
  return { program: `${onlyExpands(project) ? 'text' : 'program'}.${program}`, macros: `macros.${macros}` };
}

export function filesOf(project) {
  const names = fileNames(project);
  return { [names.program]: project.program, [names.macros]: project.macros };
}

// Quotes keep blanks inside a word.
export function optionsOf(project) {
  const words = project.options.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? [];
  const unquoted = words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
  return project.macros.trim() ? [...unquoted, '--macros', fileNames(project).macros] : unquoted;
}

export function commandLine(command, project) {
  return [...command, ...optionsOf(project), fileNames(project).program];
}
