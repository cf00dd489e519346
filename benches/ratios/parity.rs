//! `auto` on large and hard parity games, against the time that reading them takes.

use std::ops::RangeInclusive;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use tempfile::NamedTempFile;

use crate::command::{Timings, generate_with, solve, solve_once};

const FAMILIES: [&str; 9] = [
    "jurdzinski --size 2 --width 16000",
    "jurdzinski --size 10 --width 2700",
    "jurdzinski --size 160 --width 160",
    "jurdzinski --size 20000 --width 1",
    "ladder --size 50000",
    "two-counters --size 16",
    "two-counters --size 40",
    "friedmann --size 300",
    "dijk-loho-maat --size 20000",
];

pub fn rows() {
    for family in FAMILIES {
        let flags: Vec<_> = ["--family"].into_iter().chain(family.split(' ')).collect();
        row(&format!("`{family}`"), &generate_with(&flags));
    }
    let n = 1_000_000;
    row("one cycle of 1,000,000", &file((0..n).map(|v| format!("{v} {v} 0 {};\n", (v + 1) % n))));
    row("random, 2 to 5 successors", &random(2..=5, 0));
    row("random, 1 to 3 successors", &random(1..=3, 0));
    // These differ a hundredfold in how hard they are.
    let timed = |seed| solve_once(random(2..=2, seed).path(), &[]);
    let mut runs: Vec<_> = (0..100).map(timed).collect();
    runs.sort_by(|a, b| (a.total() / a.reading).total_cmp(&(b.total() / b.reading)));
    let missed = runs.iter().filter(|run| run.total() > 10.0 * run.reading).count();
    println!("| random, 2 successors, over 10 times the reading | | | {missed} of 100 |");
    for place in [50, 90, 95, 100] {
        print_row(&format!("random, 2 successors, number {place} of 100"), &runs[place - 1]);
    }
}

fn random(successors: RangeInclusive<usize>, seed: u64) -> NamedTempFile {
    let (n, mut rng) = (100_000, ChaCha8Rng::seed_from_u64(seed));
    file((0..n).map(|v| {
        let (priority, owner) = (rng.random_range(0..n), rng.random_range(0..2));
        let count = rng.random_range(successors.clone());
        let next = |_| ((v + rng.random_range(1..n)) % n).to_string();
        format!("{v} {priority} {owner} {};\n", (0..count).map(next).collect::<Vec<_>>().join(","))
    }))
}

fn file(lines: impl Iterator<Item = String>) -> NamedTempFile {
    let game = NamedTempFile::new().expect("a temporary file");
    std::fs::write(&game, lines.collect::<String>()).expect("room for the game");
    game
}

fn row(name: &str, game: &NamedTempFile) {
    print_row(name, &solve(game.path(), &[]));
}

fn print_row(name: &str, timings: &Timings) {
    let (reading, all) = (timings.reading, timings.total());
    println!("| {name} | {reading:.1} | {all:.1} | {:.1} |", all / reading);
}
