//! Recognises a grid, even one with walls and a few jumps, and finds each vertex's cell in it.

use super::adjacency::Adjacency;
use crate::game::Draft;

/// A column and a row.
type GridCell = [i32; 2];

/// The cell of each vertex, if the game is a grid. The cells are guessed from the names, from the
/// order of the file and from the links, and the guess that makes most links short is taken.
pub(super) fn cells(draft: &Draft, links: &Adjacency) -> Option<Vec<GridCell>> {
    let n = links.vertex_count();
    if n < 6 || links.pairs.len() > 4 * n {
        return None;
    }
    let named = draft.vertices.iter().map(|vertex| cell_in_name(&vertex.name)).collect();
    let in_rows = |width: usize| (0..n).map(|v| [(v % width) as i32, (v / width) as i32]).collect();
    let unfolded = (0..n).step_by(n.div_ceil(4)).filter_map(|start| unfold(links, start));
    let guesses = Option::into_iter(named).chain((2..=n / 2).map(in_rows)).chain(unfolded);
    let mut best = (0, None);
    for guess in guesses {
        let score = score(&guess, links);
        if score > best.0 {
            best = (score, Some(guess));
        }
    }
    best.1
}

/// Counts the links between cells that share a side, or gives 0 if these cells make no convincing
/// grid.
fn score(cells: &[GridCell], links: &Adjacency) -> usize {
    let count = |steps: &[GridCell]| {
        let step = |&[u, v]: &[usize; 2]| [0, 1].map(|k| (cells[u][k] - cells[v][k]).abs());
        links.pairs.iter().filter(|pair| steps.contains(&step(pair))).count()
    };
    let (sides, corners) = (count(&[[0, 1], [1, 0]]), count(&[[1, 1]]));
    let (n, m) = (cells.len(), links.pairs.len());
    // Any path can be wound into rows, so the links must also close some rings. With few rings, next
    // to no link may be long, or a small random game would pass.
    let short = sides + if corners >= n { corners } else { 0 };
    let is_grid = (sides > n && 10 * sides >= 9 * m || 10 * sides >= 13 * n && 4 * short >= 3 * m)
        && (1..n).all(|v| !cells[..v].contains(&cells[v]));
    if is_grid { sides } else { 0 }
}

/// The row and then the column in a name such as `b3`, `r1c2` or `(1, 2)`.
fn cell_in_name(name: &str) -> Option<GridCell> {
    let numbers = name.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
    let numbers: Vec<u8> = numbers.map(|digits| digits.parse().ok()).collect::<Option<_>>()?;
    match (&numbers[..], name.as_bytes()) {
        (&[row, column], _) => Some([column.into(), row.into()]),
        (&[column], [letter, b'0'..=b'9', ..]) if letter.is_ascii_alphabetic() => {
            Some([column.into(), (letter.to_ascii_lowercase() - b'a').into()])
        }
        _ => None,
    }
}

/// Lays down a ring of four links at `start`, and then each ring that shares a side with those that
/// lie already. A vertex in no ring takes a free cell beside a neighbour.
fn unfold(links: &Adjacency, start: usize) -> Option<Vec<GridCell>> {
    let mut cells = vec![None; links.vertex_count()];
    let second =
        *links.neighbours[start].iter().find(|&&v| rings(links, start, v).next().is_some())?;
    (cells[start], cells[second]) = (Some([0, 0]), Some([1, 0]));
    let (mut sides, mut done) = (vec![[start, second]], 0);
    while let Some(&[u, v]) = sides.get(done) {
        done += 1;
        let (a, b) = (cells[u]?, cells[v]?);
        for [x, y] in rings(links, u, v) {
            for way in [1, -1] {
                let across = |[c, r]: GridCell| [c - way * (b[1] - a[1]), r + way * (b[0] - a[0])];
                let fits = |w: usize, cell| {
                    cells[w].map_or_else(|| !cells.contains(&Some(cell)), |own| own == cell)
                };
                if (cells[x].is_none() || cells[y].is_none())
                    && fits(x, across(a))
                    && fits(y, across(b))
                {
                    (cells[x], cells[y]) = (Some(across(a)), Some(across(b)));
                    sides.extend([[u, x], [v, y], [x, y]]);
                }
            }
        }
    }
    if 2 * cells.iter().flatten().count() < cells.len() {
        return None;
    }
    while let Some((v, cell)) =
        (0..cells.len()).find_map(|v| Some((v, free_cell(links, &cells, v)?)))
    {
        cells[v] = Some(cell);
    }
    let cells: Vec<_> = cells.into_iter().collect::<Option<_>>()?;
    let span = |k: usize| cells.iter().map(|c| c[k]).max().zip(cells.iter().map(|c| c[k]).min());
    let is_tall = span(1).map(|(high, low)| high - low) > span(0).map(|(high, low)| high - low);
    Some(cells.iter().map(|&[x, y]| if is_tall { [y, x] } else { [x, y] }).collect())
}

/// The pairs of a neighbour of `u` and one of `v` that close a ring of four.
fn rings(links: &Adjacency, u: usize, v: usize) -> impl Iterator<Item = [usize; 2]> {
    let pairs = links.neighbours[u]
        .iter()
        .flat_map(move |&x| links.neighbours[v].iter().map(move |&y| [x, y]));
    pairs.filter(move |&[x, y]| x != v && y != u && links.joins(x, y))
}

/// For a vertex with no cell, the free one that lies beside most of its neighbours.
fn free_cell(links: &Adjacency, cells: &[Option<GridCell>], v: usize) -> Option<GridCell> {
    let neighbours = links.neighbours[v].iter().filter(|_| cells[v].is_none());
    let around = |[x, y]: GridCell| [[x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]];
    let wishes: Vec<_> = neighbours.filter_map(|&w| cells[w]).flat_map(around).collect();
    let free = wishes.iter().filter(|&&cell| !cells.contains(&Some(cell)));
    free.max_by_key(|&cell| wishes.iter().filter(|&wish| wish == cell).count()).copied()
}
