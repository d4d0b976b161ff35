// Runs `macrame explain` for the data of its page.
//
// Laying out graphs takes far longer than compiling. But a graph holds only the sizes of its boxes, so an edit changes
// few of them. The others' layouts are kept, and those of a pane that is closed are not made at all.

const DATA = /<script type="application\/json" id="data">([^<]*)/;
const NO_LAYOUT = 'stop\n';
const LIMITS = ['--max-calls', '1000000', '--max-text', '16000000'];

const kindOf = (graph) => (graph.includes('rankdir=LR') ? 'tree' : 'flow');

export function explainer(macrame, post) {
  let graphviz;
  let layouts = new Map(); // by graph, of the last program that had any

  function dot(text, kinds) {
    const known = layouts;
    layouts = new Map();
    const layoutOf = (graph) => {
      if (!kinds.includes(kindOf(graph))) return NO_LAYOUT;
      layouts.set(graph, layouts.get(graph) ?? known.get(graph) ?? graphviz.renderString(graph, { format: 'plain' }));
      return layouts.get(graph);
    };
    return text
      .split(/(?<=^}\n)/m)
      .map(layoutOf)
      .join('');
  }

  async function loadGraphviz() {
    graphviz ??= await import('@viz-js/viz').then(({ instance }) => instance()).catch(() => undefined);
  }

  return async ({ words, files, drawn }) => {
    if (drawn.length) await loadGraphviz();
    const tools = { dot: (_, text) => dot(text, graphviz ? drawn : []) };
    const { output, messages } = macrame.command([words[0], ...LIMITS, ...words.slice(1)], { files, tools });
    const json = output.match(DATA)?.[1];
    post(json ? { json, drawn, lacksGraphviz: !graphviz } : { trouble: messages.trim() || output.trim() });
  };
}
