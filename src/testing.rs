//! Games for tests, and answers that owe nothing to the solvers.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::game::{EdgeId, Game, GameBuilder, Player};
use crate::number::Fraction;

pub const FIGURE_1: &str = include_str!("../www/examples/figure1.dpg");
pub const TWO_DISCOUNTS: &str = include_str!("../www/examples/figure1-two-discounts.dpg");
pub const NOT_SHARP: &str = include_str!("../www/examples/not-sharp.dpg");

pub fn game(text: &str) -> Game {
    text.parse().unwrap()
}

pub fn number(text: &str) -> Fraction {
    text.parse().unwrap()
}

pub fn edges(numbers: &[usize]) -> Vec<EdgeId> {
    numbers.iter().copied().map(EdgeId::new).collect()
}

/// A proptest configuration that gives the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// The text of a game with few distinct numbers, loops, parallel edges and discounts of 0.
pub fn tied_game(most_vertices: usize) -> impl Strategy<Value = String> {
    let discounts = [&["1/2"][..], &["9/10"], &["0", "1/3", "1/2"], &["1/100", "99/100"]];
    let shape = (1..=most_vertices, 0..=2i32, prop::sample::select(discounts.to_vec()));
    shape.prop_flat_map(|(n, bound, discounts)| {
        let edge = (0..n, -bound..=bound, prop::sample::select(discounts));
        let vertex = (prop::sample::select(vec!["max", "min"]), prop::collection::vec(edge, 1..=3));
        prop::collection::vec(vertex, n).prop_map(|vertices| {
            let mut text = String::new();
            for (v, (owner, moves)) in vertices.iter().enumerate() {
                text += &format!("{owner} v{v}\n");
                for (target, weight, discount) in moves {
                    text += &format!("v{v} -> v{target} {weight} discount {discount}\n");
                }
            }
            text
        })
    })
}

/// Like [`tied_game`], with up to three chance vertices. A draw may lead to a draw or to itself, and
/// may have the probability 0.
pub fn chance_game(most_vertices: usize) -> impl Strategy<Value = Game> {
    use rand::seq::{IndexedRandom, SliceRandom};
    use rand::{Rng, SeedableRng};
    (1..=most_vertices, 1..=3usize, any::<u64>()).prop_map(|(players, draws, seed)| {
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(seed);
        let mut builder = GameBuilder::new(number(["1/2", "9/10"].choose(&mut rng).unwrap()));
        let mut is_chance = [vec![false; players], vec![true; draws]].concat();
        is_chance.shuffle(&mut rng);
        let mut add = |(k, &is_chance): (usize, &bool)| match is_chance {
            true => builder.add_chance_vertex(format!("v{k}")),
            false => builder
                .add_vertex(format!("v{k}"), [Player::Max, Player::Min][rng.random_range(0..2)]),
        };
        let all: Vec<_> = is_chance.iter().enumerate().map(&mut add).collect();
        let of_players: Vec<_> = all.iter().filter(|&&vertex| !is_chance[vertex]).collect();
        let own_discounts = rng.random_bool(0.3);
        for &source in &all {
            let targets = Vec::from_iter(
                (0..rng.random_range(1..=3)).map(|_| *all.choose(&mut rng).unwrap()),
            );
            if is_chance[source] {
                let shares = Vec::from_iter(targets.iter().map(|_| rng.random_range(0..=2)));
                let total = 1 + shares.iter().sum::<i64>();
                builder.add_draw(
                    source,
                    **of_players.choose(&mut rng).unwrap(),
                    Fraction::new(1, total),
                );
                for (&target, share) in targets.iter().zip(shares) {
                    builder.add_draw(source, target, Fraction::new(share, total));
                }
                continue;
            }
            for target in targets {
                let edge = builder.add_edge(source, target, rng.random_range(-2..=2));
                if own_discounts && rng.random() {
                    builder.set_discount(edge, Fraction::new(rng.random_range(0..3), 3));
                }
            }
        }
        builder.build().unwrap()
    })
}

/// Every joint strategy. At a chance vertex it has the first draw.
pub fn joint_strategies(game: &Game) -> Vec<Vec<EdgeId>> {
    game.vertices().fold(vec![vec![]], |heads, vertex| {
        let moves = game.edges().filter(|&edge| game.source(edge) == vertex);
        let moves = moves.take(if game.is_chance(vertex) { 1 } else { usize::MAX });
        moves.flat_map(|edge| heads.iter().map(move |head| [&head[..], &[edge]].concat())).collect()
    })
}

/// The values that make all these edges sharp and each chance vertex the mean of its successors,
/// by Gaussian elimination.
pub fn eliminate(game: &Game, edges: &[EdgeId]) -> Option<Vec<Fraction>> {
    let n = game.vertices().len();
    let row = |&edge: &EdgeId| {
        let mut row = vec![Fraction::ZERO; n];
        row[game.source(edge)] = Fraction::ONE;
        row[game.target(edge)] = &row[game.target(edge)] - game.discount(edge);
        row.push(game.weight(edge).clone());
        row
    };
    let mut rows: Vec<_> = edges.iter().filter(|&&edge| !game.is_draw(edge)).map(row).collect();
    for vertex in game.vertices().filter(|&vertex| game.is_chance(vertex)) {
        let mut row = vec![Fraction::ZERO; n + 1];
        row[vertex] = Fraction::ONE;
        for draw in game.edges().filter(|&edge| game.source(edge) == vertex) {
            row[game.target(draw)] = &row[game.target(draw)] - game.probability(draw)?;
        }
        rows.push(row);
    }
    for column in 0..n {
        let found = (column..n).find(|&r| !rows[r][column].is_zero())?;
        rows.swap(column, found);
        let pivot: Vec<_> = rows[column].iter().map(|x| x / &rows[column][column]).collect();
        for row in &mut rows {
            *row = row.iter().zip(&pivot).map(|(x, p)| x - &(p * &row[column])).collect();
        }
        rows[column] = pivot;
    }
    Some(rows.into_iter().map(|row| row[n].clone()).collect())
}

/// The value by its definition: the best of Max's strategies against the best of Min's.
pub fn brute_force(game: &Game) -> Vec<Fraction> {
    let mut guarantees = std::collections::BTreeMap::<Vec<EdgeId>, Vec<Fraction>>::new();
    for strategy in joint_strategies(game) {
        let values = eliminate(game, &strategy).unwrap();
        let of_max = strategy.into_iter().filter(|&e| game.owner(game.source(e)) == Player::Max);
        let worst = guarantees.entry(of_max.collect()).or_insert(values.clone());
        *worst = worst.iter().zip(&values).map(|(a, b)| a.min(b).clone()).collect();
    }
    game.vertices().map(|v| guarantees.values().map(|g| g[v].clone()).max().unwrap()).collect()
}

/// The text of a game full of ties whose discount is left open. Its edges keep a discount of 1/3.
pub fn open_game(most_vertices: usize) -> impl Strategy<Value = String> {
    tied_game(most_vertices).prop_map(|text| {
        let shared = |line: &str| match line.split_once(" discount ") {
            Some((edge, own)) if own != "1/3" => format!("{edge}\n"),
            _ => format!("{line}\n"),
        };
        format!("discount λ\n{}", text.lines().map(shared).collect::<String>())
    })
}
