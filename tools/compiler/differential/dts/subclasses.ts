import ts from "typescript";

/** Ways to redefine a member of a name, so that some fit its type and some do not. */
const SHAPES: readonly ((name: string) => string)[] = [
  (name) => `${name}(...values: any+): any+ { return null; }`,
  (name) => `${name}(): void {}`,
  (name) => `${name}(value: string): string { return value; }`,
  (name) => `${name}(a: number, b: any+): boolean { return true; }`,
  (name) => `${name}: any+;`,
  (name) => `${name}: number;`,
  (name) => `get ${name}(): any+ { return null; }`,
];

/**
 * N4JS modules with subtypes of each class and interface that TypeScript finds in a package, and a line for each member.
 * The `companions` may add members to those.
 */
export function subclassesOf(specifier: string, companions: string[], folder: string, mostClasses: number): string[] {
  const entry = `${folder}/entry.ts`;
  ts.sys.writeFile(
    entry,
    [specifier, ...companions].map((one, index) => `import * as m${index} from "${one}";`).join(""),
  );
  const options = {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: ["node"],
    typeRoots: [`${folder}/node_modules/@types`],
  };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const { moduleSpecifier } = program.getSourceFile(entry)!.statements[0] as ts.ImportDeclaration;
  const meaning = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)!);
  const isClass = (symbol: ts.Symbol): boolean => (meaning(symbol).flags & ts.SymbolFlags.Class) !== 0;
  const interfaces = exported.filter((one) => !isClass(one) && meaning(one).flags & ts.SymbolFlags.Interface);
  const classes = [...exported.filter(isClass), ...interfaces];

  return classes.slice(0, mostClasses).map((symbol) => {
    const instance = checker.getDeclaredTypeOfSymbol(meaning(symbol)) as ts.InterfaceType;
    const properties = [instance, checker.getTypeOfSymbol(meaning(symbol))].flatMap((type) => type.getProperties());
    const names = [...new Set(properties.map(({ name }) => name))].filter((name) =>
      /^(?!__@|prototype$)[\w$]+$/.test(name),
    );
    const typeArguments = instance.typeParameters ? `<${instance.typeParameters.map(() => "string").join()}>` : "";
    const leads = ["public", "public static", "@Override public", "@Override public static"];
    const bodies = SHAPES.flatMap((shape) =>
      leads.map((lead) => names.map((name) => `  ${lead} ${shape(name)}\n`).join("")),
    );
    const subclasses = bodies.map(
      (body, index) =>
        `export abstract class Sub${index} ${isClass(symbol) ? "extends" : "implements"} Base${typeArguments} {\n${body}}\n`,
    );
    return `import { ${symbol.name} as Base } from "${specifier}";\n${subclasses.join("")}`;
  });
}
