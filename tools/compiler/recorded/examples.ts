import { listRules } from "@n4lint/api";
import type { Case } from "./cases.js";

/** The `wrong` and `right` example of every rule as a project, with an id such as `ITF_NO_FINAL/wrong`. */
export function ruleExamples(): Case[] {
  return listRules().flatMap((rule) =>
    (["wrong", "right"] as const)
      .filter((side) => rule[side])
      .map((side) => {
        const [first, ...rest] = rule[side].split(/^\/\/ file: (.*)\n/m);
        const files: Record<string, string> = first ? { "src/a.n4js": first } : {};
        for (let index = 0; index < rest.length; index += 2) files[rest[index]!] = rest[index + 1]!;
        const usesBank = Object.keys(files).some((path) => path.startsWith("node_modules/bank/"));
        const bank = {
          name: "bank",
          n4js: { projectType: "library", vendorId: "org.bank", sources: { source: ["src"] } },
        };
        if (usesBank) files["node_modules/bank/package.json"] = JSON.stringify(bank);
        const n4js = {
          projectType: rule.projectType ?? "library",
          sources: { source: ["src", "fill", "more"], test: ["test"] },
        };
        if (rule.isInWorkspace) {
          const member = { ...files, "package.json": JSON.stringify({ name: "shop", n4js }) };
          const paths = Object.entries(member).map(([path, text]) => [`packages/shop/${path}`, text] as const);
          return { id: `${rule.code}/${side}`, files: Object.fromEntries(paths), expected: [] };
        }
        return { id: `${rule.code}/${side}`, files, n4js, expected: [] };
      }),
  );
}
