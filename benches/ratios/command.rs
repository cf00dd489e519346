//! Runs the built command, and reads what `--timings` tells.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use tempfile::NamedTempFile;

const SHARPEDGE: &str = env!("CARGO_BIN_EXE_sharpedge");

/// In milliseconds and bytes.
#[derive(Clone, Copy)]
pub struct Timings {
    pub reading: f64,
    pub solving: f64,
    pub printing: f64,
    /// 0 where the system does not tell.
    pub memory: f64,
}

impl Timings {
    pub fn total(self) -> f64 {
        self.reading + self.solving + self.printing
    }
}

/// A `.dpg` file of one of the paper's families, and the number of its edges.
pub fn generate(successors: &str, vertices: usize) -> (NamedTempFile, usize) {
    let file = generate_with(&["--successors", successors, "--vertices", &vertices.to_string()]);
    let edges = std::fs::read_to_string(&file).expect("the game").matches("->").count();
    (file, edges)
}

/// What `generate` writes with these flags.
pub fn generate_with(flags: &[&str]) -> NamedTempFile {
    let file = NamedTempFile::new().expect("a temporary file");
    let made = Command::new(SHARPEDGE)
        .arg("generate")
        .args(flags)
        .stdout(file.reopen().expect("the temporary file"))
        .status();
    assert!(made.is_ok_and(|status| status.success()));
    file
}

/// For each part, the best of up to fifteen runs: as many as begin within four seconds.
pub fn solve(game: &Path, flags: &[&str]) -> Timings {
    let began = Instant::now();
    let again = (1..15).take_while(|_| began.elapsed().as_secs() < 4);
    let first = solve_once(game, flags);
    again.map(|_| solve_once(game, flags)).fold(first, |a, b| Timings {
        reading: a.reading.min(b.reading),
        solving: a.solving.min(b.solving),
        printing: a.printing.min(b.printing),
        memory: a.memory.min(b.memory),
    })
}

pub fn solve_once(game: &Path, flags: &[&str]) -> Timings {
    let mut command = Command::new(SHARPEDGE);
    command.args(["solve", "--json", "--timings"]).arg(game).args(flags).stdout(Stdio::null());
    let output = command.output().expect("the command runs");
    let told = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{told}");
    let after = |key| {
        let mut words = told.lines().last()?.split(' ').skip_while(|&word| word != key);
        words.nth(1)?.parse::<f64>().ok()
    };
    let [reading, solving, printing] =
        ["reading", "solving", "printing"].map(|key| 1e3 * after(key).expect("a time"));
    Timings { reading, solving, printing, memory: 1024.0 * after("memory").unwrap_or(0.0) }
}
