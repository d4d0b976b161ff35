// Starts workers that hold macrame. Nothing that may take long runs on the page's own thread, so all of it can be stopped.

const compiled = fetch('macrame.wasm')
  .then((response) => response.arrayBuffer())
  .then((bytes) => WebAssembly.compile(bytes));

// Fails if the browser cannot load the compiler.
export const whenCompiled = compiled.then(() => {});

// `job` is a key of `jobs` in worker/main.js. The result has send(message) and stop().
export function startWorker(job, receive) {
  const worker = new Worker('worker.js', { type: 'module' });
  worker.onmessage = ({ data }) => receive(data);
  worker.onerror = (event) => receive({ trouble: event.message ?? 'A part of the playground did not load.' });
  const started = compiled.then((module) => worker.postMessage({ job, module }));
  return {
    send: (message) => started.then(() => worker.postMessage(message)),
    stop() {
      worker.onmessage = null;
      worker.terminate();
    },
  };
}
