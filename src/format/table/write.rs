//! From a game to a table.

use super::cells::needs_apostrophe;
use crate::format::dpg;
use crate::format::scan::{QUOTES, is_blank};
use crate::game::{Draft, EdgeId, Entry, Game, Owner, VertexId, quote};

/// Writes a game as a decision process if it has that form, and otherwise as an edge list. The
/// vertices' places and the edges' marks are left out. The error is a sentence.
pub(crate) fn write(game: &Game, is_mean_payoff: bool) -> Result<String, String> {
    let listed = game.listed_vertices();
    let is_process = is_process(game, &listed);
    let actions = game.choices().filter_map(|edge| game.action(edge)).filter(|_| is_process);
    let mut names = game.vertices().map(|vertex| game.name(vertex)).chain(actions);
    if let Some(name) = names.find(|name| name.starts_with(is_blank) || name.ends_with(is_blank)) {
        return Err(format!("A table cannot keep the blanks around the name {}.", quote(name)));
    }
    let has_owners = !is_process || listed.iter().any(|&vertex| game.mover(vertex) == Owner::Min);
    let has_own = !is_mean_payoff && game.choices().any(|edge| !game.shares_discount(edge));
    let mut text = match game.shared_discount().cloned() {
        _ if is_mean_payoff => "payoff,mean\n".into(),
        Some(sample) if game.has_open_discount() => {
            format!("discount,{}\n", Entry::Open(sample).spelled())
        }
        Some(discount) => format!("discount,{}\n", discount.spelled()),
        None => String::new(),
    };
    let mut line = |cells: &[&str], owner: &str, discount: &str| {
        text += &cells.join(",");
        text.extend([",", owner].into_iter().filter(|_| has_owners));
        text.extend([",", discount].into_iter().filter(|_| has_own));
        text.push('\n');
    };
    let width = if game.has_chance() { 4 } else { 3 };
    match is_process {
        true => line(&["state,action,next,probability,reward"], "owner", "discount"),
        false => line(&["from", "to", "weight", "probability"][..width], "owner", "discount"),
    }
    let is_row = |&edge: &EdgeId| !is_process || !game.is_draw(edge);
    for edge in game.moves().into_iter().flatten().filter(is_row) {
        let (source, target) = (game.source(edge), game.target(edge));
        let (from, owner) = (cell(game.name(source)), game.mover(source).keyword());
        let is_own = !game.shares_discount(edge) && !game.is_draw(edge);
        let discount = if is_own { game.discount(edge).spelled() } else { String::new() };
        let weight = if game.is_draw(edge) { String::new() } else { game.weight(edge).spelled() };
        if !is_process {
            let odds = game.probability(edge).map(|odds| odds.spelled()).unwrap_or_default();
            line(&[&*from, &cell(game.name(target)), &weight, &odds][..width], owner, &discount);
            continue;
        }
        let action = cell(game.action(edge).unwrap_or_default());
        let certain = (!game.is_chance(target)).then(|| (target, "1".to_owned()));
        let draws = game.draws_at(target).map(|(next, odds)| (next, odds.spelled()));
        for (next, odds) in draws.chain(certain) {
            line(&[&from, &action, &cell(game.name(next)), &odds, &weight], owner, &discount);
        }
    }
    Ok(text)
}

fn is_process(game: &Game, listed: &[VertexId]) -> bool {
    let mut seen = foldhash::HashSet::default();
    let is_new = |edge| seen.insert((game.source(edge), game.action(edge)));
    let mut draws = game.edges().filter(|&edge| game.is_draw(edge));
    game.has_actions()
        && !listed.iter().any(|&vertex| game.is_chance(vertex))
        && game.choices().all(is_new)
        && !draws.any(|draw| game.is_chance(game.target(draw)))
}

/// What a table of this draft's game leaves out, or does not read back.
pub(crate) fn warnings(draft: &Draft) -> Vec<String> {
    let is_edge_list =
        || draft.to_game().is_some_and(|game| !is_process(&game, &game.listed_vertices()));
    let kinds = [
        ("titles of vertices", &draft.titles, true),
        ("titles of edges", &draft.edge_titles, true),
        ("actions", &draft.actions, !draft.actions.is_empty() && is_edge_list()),
    ];
    let left_out = kinds.into_iter().filter(|kind| kind.2).filter_map(|(what, names, _)| {
        let first = quote(names.iter().flatten().next()?);
        Some(format!(
            "This table leaves out the {what}, such as {first}. A `.dpg` or DOT file keeps them."
        ))
    });
    left_out.chain(dpg::warnings(draft)).collect()
}

/// A name as a cell that a spreadsheet shows as it is, and never runs.
fn cell(name: &str) -> String {
    let text = if needs_apostrophe(name) { format!("'{name}") } else { name.into() };
    let is_plain = !text.contains([',', ';', '|']) && !text.contains(QUOTES);
    if is_plain { text } else { format!("\"{}\"", text.replace('"', "\"\"")) }
}
