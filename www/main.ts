// Starts the page.

import { App } from "./app";
import { isSingleFile, loadCore, startupAdvice } from "./core";
import { byId, fill, h } from "./ui/dom";

byId("offline-copy").hidden = isSingleFile;

loadCore().then(
  (module) => new App(module),
  (error) => fill(byId("main"), h("p", { class: "problem", role: "alert" }, startupAdvice(error))),
);
