export const packages: { name: string; isPrivate: boolean; runsInBrowser: boolean; imports: string[] }[];
