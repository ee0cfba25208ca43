import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { packages } from "./tools/build/packages.mjs";

const needsNode = new Set(packages.flatMap(({ name, runsInBrowser }) => (runsInBrowser ? [] : name)));

/** A package imports only what its package.json names. In a browser, that is only the pure part of one that needs Node. */
const layerRules = packages.map(({ name, imports, runsInBrowser }) => {
  const allowed = imports.map((one) => (runsInBrowser && needsNode.has(one) ? `${one}/pure` : one));
  const patterns = [
    { regex: `^@n4lint/(?!(?:${allowed.join("|")})(?:/|$))`, message: "Imports point one way." },
    { regex: "/(src|dist)/.*(?<!\\.n4js)$", message: "Import another package by its name." },
    { regex: "^@n4lint/spec/schema$", message: "It would load zod at start-up." },
    ...(runsInBrowser ? [{ regex: "^node:", message: "This package also runs in a browser." }] : []),
  ];
  return { files: [`packages/${name}/src/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default defineConfig(
  { ignores: ["**/dist", ".nx", "coverage"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["packages/*/src/**/*.{ts,cts}", "tools/**/*.ts"],
    ignores: ["tools/test/*.ts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        projectService: true,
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
      "no-duplicate-imports": ["error", { allowSeparateTypeImports: true }],
      "no-restricted-properties": ["error", { property: "only", object: "test" }, { property: "skip", object: "test" }],
    },
  },
  { files: ["examples/*.mjs"], languageOptions: { globals: { console: "readonly", process: "readonly" } } },
  layerRules,
);
