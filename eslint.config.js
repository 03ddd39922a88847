import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

const SERVICES = ['auth', 'flight', 'booking', 'payment'];
const TESTS = ['**/*.test.ts', '**/*.test.tsx', 'tests/**', 'scripts/bench/**'];

/** Imports that `files` may not make, as [pattern, reason] pairs. Tests are free to cross layers. */
function forbidImports(files, rules) {
  const patterns = rules.map(([regex, message]) => ({ regex, message }));
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const reaching = (folders) => `^(\\.\\./)+(services/)?(${folders.join('|')})/`;
const noSandbox = [reaching(['sandbox']), 'Only scripts and tests may use the sandbox.'];

function serviceBorders(name) {
  const others = SERVICES.filter((other) => other !== name);
  const outside = [
    [reaching([...others, 'bff']), 'Services meet through gRPC and events only.'],
    noSandbox,
  ];
  const outward = ['^(\\.\\.?/)+(infrastructure|api)[/.]', 'Use cases depend on ports.'];
  const impure = [
    '^node:(?!crypto$)|^(\\.\\./)+(application[/.]|proto/|runtime/(?!kernel/))',
    'The domain does no I/O: it imports only itself and runtime/kernel.',
  ];
  return [
    forbidImports([`services/${name}/**`], outside),
    forbidImports([`services/${name}/application/**`], [...outside, outward]),
    forbidImports([`services/${name}/domain/**`], [...outside, outward, impure]),
  ];
}

export default defineConfig(
  { ignores: ['dist', 'proto/gen', 'bff/client/schema.ts', '.jetway'] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: [...TESTS, '**/*.js', '*.config.ts'],
    extends: [tseslint.configs.disableTypeChecked],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  { files: ['bff/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  SERVICES.flatMap(serviceBorders),
  forbidImports(
    ['services/runtime/**'],
    [[reaching([...SERVICES, 'bff']), 'The runtime knows no service.'], noSandbox],
  ),
  forbidImports(
    ['services/sandbox/**'],
    [[reaching([...SERVICES, 'bff']), 'The sandbox judges the adapters, so it shares no code.']],
  ),
  forbidImports(
    ['bff/**'],
    [['services/(?!runtime/)', 'The BFF reaches services through gRPC only.']],
  ),
  forbidImports(
    ['bff/client/**', 'bff/web/**'],
    [
      [
        '^node:|^(\\.\\./)+(services|proto)/|(^|/)bff/|^(\\.\\./)+(contract|edge|features)/',
        'Browser code imports only the client.',
      ],
    ],
  ),
);
