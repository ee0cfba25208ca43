import { readFileSync } from "node:fs";

const PARTS = {
  common: "Shared parts",
  declarations: "Declarations",
  statements: "Statements",
  expressions: "Expressions",
  types: "Types",
};

/** The declarations of the parser's nodes are their documentation. */
export function treePage(): string {
  const sections = Object.entries(PARTS).map(([file, title]) => {
    const source = readFileSync(new URL(`../../packages/parser/src/ast/${file}.ts`, import.meta.url), "utf8");
    return `## ${title}\n\n\`\`\`ts\n${source.replace(/^import [^;]+;\n|^export /gm, "").trim()}\n\`\`\``;
  });
  return `<!-- Generated from packages/parser/src/ast by npm run generate. -->

# The syntax tree

What [\`parse\`](../packages/parser/README.md) returns: a \`Script\`. Each node has a \`type\`, and the offsets \`start\` and \`end\`
in UTF-16 units; the end is exclusive. Where it resembles ESTree it uses ESTree's names, but it is no ESTree.

${sections.join("\n\n")}
`;
}
