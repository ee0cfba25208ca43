// Plumbing between n4lint's own packages. Nothing here is promised to stay.
export { ENDING_SIGNALS, interruptedBy, ObservedDisk, poll, writeAtomically } from "@n4lint/workspace/node";
export { bearsOnChecks, InstallationError } from "@n4lint/workspace/internal";
