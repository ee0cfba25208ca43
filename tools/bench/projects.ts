import { cpSync } from "node:fs";
import { join } from "node:path";
import { writeProject } from "../compiler/recorded/cases.js";
import { folder } from "../test/support/sandbox.js";

const RUNTIME = ["n4js-runtime", "n4js-runtime-es2015", "n4js-runtime-esnext"];

/** About 4.8 KB: an enum, and a class that uses it, with twelve overriding methods and one missing @Override. */
export function generatedModule(index: number): string {
  const parent = Math.floor(index / 8);
  const methods = Array.from(
    { length: 12 },
    (_, line) => `
\t/** Sums the prices of line ${line} that pass the filter. */
\t${index > 0 ? "@Override " : ""}public total${line}(items: Array<~Object with { price: number }>, limit: number = ${line}): number {
\t\tlet sum: number = 0;
\t\tfor (const item of items) {
\t\t\tif (item.price > limit && /^\\d+$/.test(\`\${item.price}\`)) { sum += item.price / 2; }
\t\t}
\t\treturn [sum, limit].filter((n: number): boolean => n >= 0).length + sum;
\t}
`,
  );
  return `${index > 0 ? `import { Service${parent} } from "m${parent}";\n` : ""}
@StringBased export public enum State${index} { OPEN: "open", DONE: "done" }
export public class Service${index}${index > 0 ? ` extends Service${parent}` : ""} {
\t@Final public id${index}: string = "s${index}";
\tpublic state${index}: State${index} = State${index}.OPEN;
\tpublic toString(): string { return this.id${index}; }
${methods.join("")}}
`;
}

export function generatedProject(modules: number): string {
  const files = Array.from({ length: modules }, (_, index) => [`src/m${index}.n4js`, generatedModule(index)] as const);
  return installedProject(Object.fromEntries(files), []);
}

/** It requires the definitions of the DOM, which only one of its two files uses. */
export function browserProject(): string {
  const files = {
    "src/widget.n4js": "export class Widget extends HTMLElement { public click(): void {} }",
    "src/plain.n4js": "export class Plain {}",
  };
  return installedProject(files, ["n4js-runtime-html5"]);
}

/** Every module imports its superclass from an index that re-exports all of them. */
export function barrelProject(modules: number): string {
  const files: Record<string, string> = { "src/Base.n4js": "export class Base { m(): void {} }" };
  let index = 'export * from "Base";\n';
  for (let n = 0; n < modules; n++) {
    files[`src/M${n}.n4js`] = `import { Base } from "barrel";\nexport class C${n} extends Base { m(): void {} }`;
    index += `export * from "M${n}";\n`;
  }
  return installedProject({ ...files, "src/barrel.n4js": index }, []);
}

/** Each member depends on the three before it, and extends a class of the last of them. */
export function chainedWorkspace(members: number, hasVendors: boolean): string {
  const files: Record<string, string> = {
    "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"] }),
  };
  for (let n = 0; n < members; n++) {
    const before = [n - 1, n - 2, n - 3].filter((one) => one >= 0);
    files[`packages/p${n}/package.json`] = JSON.stringify({
      name: `p${n}`,
      dependencies: Object.fromEntries(before.map((one) => [`p${one}`, "*"])),
      n4js: { projectType: "library", vendorId: hasVendors ? `v${n}` : "v", sources: { source: ["src"] } },
    });
    const internal = hasVendors ? "@Internal public own(): void {} " : "";
    const base = `export public class Base${n} { ${internal}public m(): void {} }`;
    const user = `import { Base${n - 1} } from "m${n - 1}";\nclass User extends Base${n - 1} { public m(): void {} }\n`;
    files[`packages/p${n}/src/m${n}.n4js`] = n > 0 ? user + base : base;
  }
  return folder(files);
}

function installedProject(files: Record<string, string>, libraries: readonly string[]): string {
  const root = join(folder(), "timed");
  writeProject(root, "timed", { files, n4js: { sources: { source: ["src"] } } }, libraries);
  for (const name of [...RUNTIME, ...libraries])
    cpSync(join("node_modules", name), join(root, "node_modules", name), { recursive: true });
  return root;
}
