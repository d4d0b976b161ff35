// A link holds a project after its `#`, which a browser sends to no server. Links are kept, so their form has a version:
// `v1.` and then the project as JSON, in UTF-8, deflated without a header, in Base64 for URLs.
import { asProject } from './project.js';

const VERSION = 'v1';
const LARGEST_PROJECT = 8 << 20; // bytes

async function transformed(bytes, transform) {
  const reader = new Blob([bytes]).stream().pipeThrough(transform).getReader();
  const pieces = [];
  for (let size = 0, next; !(next = await reader.read()).done; pieces.push(next.value))
    if ((size += next.value.length) > LARGEST_PROJECT) throw new RangeError('too large');
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

export async function fragmentOf(project) {
  const bytes = await transformed(JSON.stringify(project), new CompressionStream('deflate-raw'));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

// Throws an error whose message is for the user.
export async function projectOf(fragment) {
  const [version, encoded = ''] = fragment.slice(1).split('.');
  if (/^v\d+$/.test(version) && version !== VERSION) throw new Error('This link was made by a newer playground.');
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
    const json = await transformed(bytes, new DecompressionStream('deflate-raw'));
    return asProject(JSON.parse(new TextDecoder().decode(json)));
  } catch {
    throw new Error('This link is damaged, or was cut short.');
  }
}
