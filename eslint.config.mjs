import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder must not import. */
const FORBIDDEN = {
  values: ['syntax', 'inspect', 'rewrite', 'editor'],
  syntax: ['inspect', 'rewrite', 'editor'],
  inspect: ['rewrite', 'editor'],
  rewrite: ['inspect', 'editor'],
};

const importDirection = Object.entries(FORBIDDEN).map(([folder, others]) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: [{ name: 'vscode', message: 'Only src/editor talks to VS Code.' }],
        patterns: [
          {
            regex: `(^|/)(${others.join('|')})/`,
            message: 'Imports point one way: editor -> inspect, rewrite -> syntax -> values.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test', 'media'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  importDirection,
);
