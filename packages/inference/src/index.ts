export { Inference } from "./inference.js";
export * from "./deprecated.js";
