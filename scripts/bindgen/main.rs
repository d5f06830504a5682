//! Does what the build asks of the `wasm-bindgen` program, with that program's own library. The program itself also
//! has a test runner, with a web server and a TLS client, and so takes twice as long to compile.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let args: Vec<&str> = args.iter().map(String::as_str).collect();
    let [module, "--target", "web", "--out-dir", folder, "--out-name", name] = args[..] else {
        bail!("usage: bindgen MODULE --target web --out-dir FOLDER --out-name NAME");
    };

    let mut bindgen = Bindgen::new();
    bindgen.web(true)?.typescript(true).omit_default_module_path(false);
    bindgen.input_path(module).out_name(name).generate(folder)
}
