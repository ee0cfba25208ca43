// Adds @Final to every class that nothing extends, where that breaks nothing. Usage: node seal-leaves.mjs [PATH…]
import { annotationsOf, openProject } from "n4lint";

const project = await openProject(process.argv.slice(2));

function isLeaf(type) {
  const { elements, unchecked } = type.subtypes();
  // A class whose superclass cannot be followed may extend this one.
  return elements.length === 0 && !unchecked.some(({ supertype }) => supertype === null || supertype === type.name);
}

const candidates = project
  .elements({ kind: "class" })
  .filter((type) => !type.isAbstract && !annotationsOf(type).Final && isLeaf(type))
  .map((type) => type.addAnnotation("Final"));

// @Final also rules out some casts and bounds, so each edit is tried before anything is written.
const edits = [];
for (const edit of candidates) {
  const [damage] = project.check([...edits, edit]).introduced;
  if (damage) console.log(`Kept ${edit.element.name} open: ${damage.file}: ${damage.message}`);
  else edits.push(edit);
}

const { changes, problems } = await project.write(edits);
for (const { file, message } of problems) console.error(`${file}: ${message}`);
console.log(`Sealed ${changes.reduce((sum, { count }) => sum + count, 0)} classes in ${changes.length} files.`);
process.exitCode = problems.length > 0 ? 1 : 0;
