// A worker. Its first message names its job, and brings the compiled module.
import { Macrame } from '../../src/host/wasm/js/macrame.mjs';
import { explainer } from './explainer.js';
import { runner } from './runner.js';

function server(macrame, post) {
  const handle = macrame.languageServer();
  return (message) => handle(JSON.stringify(message)).forEach((reply) => post(JSON.parse(reply)));
}

// Each takes macrame and a function that posts a message, and returns the function that takes one.
const jobs = { server, explainer, runner };

self.onmessage = ({ data: { job, module } }) => {
  const post = (message) => self.postMessage(message);
  const take = jobs[job](new Macrame(module), post);
  self.onmessage = async ({ data }) => {
    try {
      await take(data);
    } catch (error) {
      post({ trouble: `${error}` });
    }
  };
};
