// One instance of the app's routes, in a process that a test can kill.
import { startAppServer } from "../support/app-server";

process.send((await startAppServer()).url);
process.on("disconnect", () => process.exit());
