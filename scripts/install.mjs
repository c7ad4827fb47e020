// Installs the packages and generates the database client, unless both are up to date.
import { exitWith } from "../bin/messages.mjs";
import { prepare } from "../bin/prepare.mjs";

await prepare("tools").catch(exitWith);
