// What is kept over a reload: the project, and earlier ones that an example or a link has taken the place of.
// Each tab has its own project, and a new tab starts with the one that was changed last.
import { asProject, isSameProject } from './project.js';

const PROJECT = 'macrame.v1.project';
const EARLIER = 'macrame.v1.earlier';
const MOST_EARLIER = 10;

// A browser may refuse its storage, or have no room in it. Even naming the store can throw.
function read(store, key) {
  try {
    return JSON.parse(window[store].getItem(key));
  } catch {
    return null;
  }
}

function write(store, key, value) {
  try {
    window[store].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function keptProject() {
  const kept = read('sessionStorage', PROJECT) ?? read('localStorage', PROJECT);
  return kept && asProject(kept);
}

// Returns whether it could.
export function keepProject(project) {
  return [write('sessionStorage', PROJECT, project), write('localStorage', PROJECT, project)].includes(true);
}

// The latest first, each as { time, project }.
export function earlierProjects() {
  const list = read('localStorage', EARLIER);
  return Array.isArray(list) ? list.map((entry) => ({ time: entry?.time, project: asProject(entry?.project) })) : [];
}

export function setAside(project) {
  const others = earlierProjects().filter((entry) => !isSameProject(entry.project, project));
  write('localStorage', EARLIER, [{ time: Date.now(), project }, ...others].slice(0, MOST_EARLIER));
}
