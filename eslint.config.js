import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Which of our packages each package may import. */
const LAYERS = {
  lexer: [],
  parser: ["lexer"],
  spec: [],
  diagnostics: [],
  model: ["parser", "spec"],
  inference: ["lexer", "parser", "spec", "model"],
  rules: ["inference", "model", "parser", "spec", "diagnostics"],
  workspace: [],
  engine: ["inference", "parser", "spec", "diagnostics", "model", "rules", "workspace/internal"],
  dts: [],
  api: ["engine", "workspace", "dts"],
  lsp: ["api", "diagnostics", "spec/internal"],
  vscode: ["lsp"],
  playground: ["engine", "lexer", "parser", "spec/internal"],
  cli: ["api", "diagnostics", "lsp"],
};
const PURE = ["lexer", "parser", "spec", "diagnostics", "model", "inference", "rules", "dts", "engine", "playground"];

const layerRules = Object.entries(LAYERS).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: `^@n4lint/(?!(?:${allowed.join("|")})(?:/|$))`, message: "Imports point one way." },
          { regex: "/(src|dist)/.*(?<!\\.n4js)$", message: "Import another package by its name." },
          { regex: "^@n4lint/spec/schema$", message: "It would load zod at start-up." },
          ...(PURE.includes(name) ? [{ regex: "^node:", message: "This package also runs in a browser." }] : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["**/dist", ".nx", "coverage"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["packages/*/src/**/*.ts", "tools/**/*.ts"],
    ignores: ["tools/test/**"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        project: ["./tsconfig.json", "./packages/playground/tsconfig.json"],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // The API returns promises even where it has nothing to wait for yet, so that it can without a break.
      "@typescript-eslint/require-await": "off",
      "@typescript-eslint/only-throw-error": ["error", { allow: [{ from: "file", name: "Failure" }] }],
    },
  },
  {
    rules: {
      "no-restricted-properties": ["error", { property: "only", object: "test" }, { property: "skip", object: "test" }],
    },
  },
  layerRules,
);
