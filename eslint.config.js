import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}'];

/** What the engine may use beyond the language itself: these behave alike in browsers and in Node. */
const PORTABLE = new Set([
  'TextDecoder',
  'TextEncoder',
  'URL',
  'performance',
  'structuredClone',
  'atob',
  'btoa',
  'crypto',
]);
const HOST_GLOBALS = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !PORTABLE.has(name) && !(name in globals.builtin),
);

export default defineConfig(
  globalIgnores(['**/dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      // Tally marks reserved values with a control character, and its exports hold others.
      'no-control-regex': 'off',
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    // The rules that need types are in .oxlintrc.json.
    extends: [ts.configs.strict],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // An action's record returns a result or nothing, which is a union with void.
      '@typescript-eslint/no-invalid-void-type': 'off',
      // Actions are generators so that they can wait, and most never do.
      'require-yield': 'off',
    },
  },
  {
    files: ['src/engine/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'VariableDeclaration[kind!="const"]',
          'VariableDeclaration > VariableDeclarator > NewExpression[callee.name=/^(Weak)?(Map|Set)$/][arguments.length=0]',
        ].flatMap((declaration) =>
          ['Program', 'Program > ExportNamedDeclaration'].map((parent) => ({
            selector: `${parent} > ${declaration}`,
            message: 'Mutable state belongs to the session: make it a field of its owner, or a StateField.',
          })),
        ),
      ],
      'no-restricted-globals': [
        'error',
        ...HOST_GLOBALS.map((name) => ({
          name,
          message: 'The engine reaches outside only through its Host.',
        })),
      ],
    },
  },
);
