// Lists the tests that the test runner finds, each with its @Ignore. Usage: node list-tests.mjs [PATH…]
import { annotationsOf, openProject } from "n4lint";

const project = await openProject(process.argv.slice(2));

// A method that overrides a test is one too, even without @Test.
const isTest = (method) => [method, ...method.overrides().elements].some((one) => annotationsOf(one).Test);

for (const type of project.elements({ kind: "class" })) {
  if (type.isAbstract || !type.isExported) continue;
  const { elements, unchecked } = type.allMembers();
  for (const { supertype } of unchecked) console.error(`${type.name} may inherit more tests from ${supertype}`);

  for (const test of elements.filter(isTest)) {
    // The @Ignore of a class holds for the tests that it inherits, and for its subclasses.
    const holders = [type, ...type.supertypes().elements, test, ...test.overrides().elements];
    const ignore = holders.map((one) => annotationsOf(one).Ignore).find(Boolean);
    console.log(`${type.name}.${test.name}${ignore ? `  ignored: ${ignore.values.reason ?? "no reason"}` : ""}`);
  }
}
