/** Ends the process on a Node that cannot `require` an ES module, as 22.0 to 22.11 cannot. It mirrors `engines`. */
export function demandNewNode(): void {
  const [major, minor] = process.versions.node.split(".").map(Number) as [number, number];
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(
    `n4lint: Node ${process.versions.node} is too old; n4lint needs 20.19 or a later 20, or 22.12 or later`,
  );
  process.exit(2);
}
