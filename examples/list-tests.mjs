// Lists the tests that the test runner runs, each with its @Ignore. Usage: node list-tests.mjs [PATH…]
import { annotationsOf, openProject } from "n4lint";

const project = await openProject(process.argv.slice(2));

// Where an override lacks @Test, the runner calls the test that it overrides.
const testBehind = (method) => [method, ...method.overrides().elements].find((one) => annotationsOf(one).Test);
const own = (annotation) => (annotation?.inherited ? undefined : annotation);

for (const type of project.elements({ kind: "class" })) {
  if (type.isAbstract || !type.isExported) continue;
  const { elements, unchecked } = type.allMembers();
  for (const { supertype } of unchecked) console.error(`${type.name} may inherit more tests from ${supertype}`);

  for (const test of elements.flatMap((member) => testBehind(member) ?? [])) {
    // The @ExcludeFromTestCatalog of a class leaves the tests that it inherits in the catalog.
    if (test.isStatic || test.isAbstract || annotationsOf(test).ExcludeFromTestCatalog) continue;
    // The @Ignore of a class holds for the tests that it inherits, but not for its subclasses.
    const ignore = annotationsOf(type).Ignore ?? own(annotationsOf(test).Ignore);
    console.log(`${type.name}.${test.name}${ignore ? `  ignored: ${ignore.values.reason ?? "no reason"}` : ""}`);
  }
}
