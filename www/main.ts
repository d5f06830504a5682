// Starts the page.

import start from "#core";
import { App } from "./app";
import { compiled, isSingleFile, startupAdvice } from "./modules";
import { byId, fill, h } from "./ui/dom";

byId("offline-copy").hidden = isSingleFile;

start({ module_or_path: compiled("core") }).then(
  () => new App(),
  (error) => fill(byId("main"), h("p", { class: "problem", role: "alert" }, startupAdvice(error))),
);
