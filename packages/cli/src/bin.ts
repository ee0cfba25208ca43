#!/usr/bin/env node
import { demandNewNode } from "./node-version.js";

demandNewNode();
void import("./index.js").then(async ({ main }) => (process.exitCode = await main(process.argv.slice(2))));
