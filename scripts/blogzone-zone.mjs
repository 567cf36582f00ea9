#!/usr/bin/env node
// `blogzone-zone`, which the scripts in a zone's package.json run.
import { load } from "./load.mjs";

await load("engine/build/main");
