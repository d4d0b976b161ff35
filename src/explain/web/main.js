// The start of the page that `macrame explain` writes, which holds its data.
import { byId, showViews, startFrame } from './frame.js';
import { load, typedTexts } from './model.js';
import { findViews, firstViews } from './views.js';

load(JSON.parse(byId('data').textContent));
const programName = typedTexts.findLast((text) => text.role === 'typed').name;
byId('title').textContent = programName.slice(programName.lastIndexOf('/') + 1);
document.title = `${byId('title').textContent} · macrame`;
startFrame({ narrowestPane: 420, leastPanes: 2 });
showViews(findViews(), firstViews());
