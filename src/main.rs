//! The command or, compiled to WebAssembly, the page.

fn main() -> std::process::ExitCode {
    sharpedge::main()
}
