import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const untyped = ['**/*.test.ts', '**/testing/**', 'e2e/**', '**/*.js', '**/*.mjs'];

/** Ways to do two things in one expression, which a reader takes for one. */
const compressedCode = [
  {
    selector:
      'AssignmentExpression:not(ExpressionStatement > *, ForStatement > .init, ForStatement > .update, ForStatement > SequenceExpression > *)',
    message: 'Make the assignment a statement of its own.',
  },
  {
    selector: 'SequenceExpression:not(ForStatement > *)',
    message: 'Write one statement for each.',
  },
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare each value by itself.',
  },
  {
    selector: 'ConditionalExpression > ConditionalExpression',
    message: 'Write more than two cases with if, or as a table.',
  },
];

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      'no-restricted-syntax': ['error', ...compressedCode],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/ui/**'],
    ignores: ['src/ui/foundations/lifetimes.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        ...['zustand', 'zustand/vanilla'].map((name) => ({
          name,
          message:
            'Say how long the state lives: use workspaceStore or pageStore from foundations/lifetimes.ts.',
        })),
      ],
    },
  },
  {
    files: ['src/{text,code,bdd,relation,formats,seam,languages,views,session}/**'],
    ignores: untyped,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'performance'],
    },
  },
  {
    files: untyped,
    extends: [ts.configs.disableTypeChecked],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
);
