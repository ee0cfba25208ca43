export { annotationsPage } from "./annotations-page.js";
export { exampleMistakes } from "./examples.js";
export { rulesPage } from "./rules-page.js";
