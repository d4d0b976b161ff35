// The page's script runs in a browser, and the tests run in Node.js and send functions to a browser.
import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-shadow': 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
];
