/** N4JS has one declaration for a name, so the translation of `class A {} interface A {} namespace A {}` needs three. */
export const TRANSLATED_NAMES = {
  interfaceSuffix: "$interface",
  namespaceSuffix: "$namespace",
  /** What `export =` names is exported so. */
  assignedExport: "$exports",
} as const;
