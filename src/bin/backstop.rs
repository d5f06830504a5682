//! The `backstop` program.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    backstop::cli::main()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
