//! The order in which a basis's equations are solved on paper.

use super::edges::offset;
use super::expression::Expression;
use super::linear::{LinearForm, Unknown};
use crate::game::{EdgeId, Game, VertexId};

/// Orders a basis's equations into groups, and pairs each equation with the value that it is solved
/// for. A group needs only the groups before it. The last equation of a group has only its own
/// value left once the others are substituted.
///
/// Ignoring direction, each component of a basis is one cycle with trees that hang from it. So the
/// cycle is a group, and then each edge of a tree is a group by itself, from the cycle outward.
/// With chance, the equations that have several unknowns left are one group.
pub(crate) fn substitution_order(game: &Game, basis: &[EdgeId]) -> Vec<Vec<(EdgeId, VertexId)>> {
    let ends = |&edge: &EdgeId| {
        let form = offset(game, edge).collected();
        let vertex =
            |(unknown, _)| if let Unknown::Value(end) = unknown { Some(end) } else { None };
        (edge, form.terms().filter_map(vertex).collect::<Vec<_>>())
    };
    let mut open: Vec<_> = basis.iter().filter(|&&edge| !game.is_draw(edge)).map(ends).collect();
    let mut groups = Vec::new();
    while !open.is_empty() {
        let group = match open.iter().find(|(_, unknown)| unknown.len() == 1) {
            Some((edge, unknown)) => vec![(*edge, unknown[0])],
            None if game.has_chance() => elimination(game, &open),
            None => cycle(game, open.clone()),
        };
        if group.is_empty() {
            // The edges are dependent, so they are not a basis.
            break;
        }
        open.retain(|(edge, _)| group.iter().all(|(used, _)| used != edge));
        for (_, unknown) in &mut open {
            unknown.retain(|end| group.iter().all(|(_, solved)| solved != end));
        }
        groups.push(group);
    }
    groups
}

/// Pairs each equation with a value that is left in it once the earlier equations are substituted.
/// The value of the edge's source is preferred.
fn elimination(game: &Game, open: &[(EdgeId, Vec<VertexId>)]) -> Vec<(EdgeId, VertexId)> {
    let is_open = |vertex| open.iter().any(|(_, unknown)| unknown.contains(&vertex));
    let (mut group, mut used) = (Vec::new(), Vec::<(Unknown, LinearForm)>::new());
    for &(edge, _) in open {
        let mut form = offset(game, edge).collected();
        for (unknown, earlier) in &used {
            let share = Expression::from(earlier)
                .times(&(form.factor(*unknown) / &earlier.factor(*unknown)));
            form = Expression::from(&form).minus(share).collected();
        }
        let mut candidates = std::iter::once(game.source(edge)).chain(game.vertices());
        if let Some(vertex) = candidates.find(|&v| form.has(Unknown::Value(v)) && is_open(v)) {
            group.push((edge, vertex));
            used.push((Unknown::Value(vertex), form));
        }
    }
    group
}

/// Finds one cycle among edges with two ends each. It is listed backwards, so that each value is
/// found from the next.
fn cycle(game: &Game, mut edges: Vec<(EdgeId, Vec<VertexId>)>) -> Vec<(EdgeId, VertexId)> {
    let mut degrees = vec![0; game.vertices().len()];
    edges.iter().flat_map(|(_, ends)| ends).for_each(|&end| degrees[end] += 1);
    while let Some(leaf) = edges.iter().position(|(_, ends)| ends.iter().any(|&v| degrees[v] == 1))
    {
        edges.remove(leaf).1.into_iter().for_each(|end| degrees[end] -= 1);
    }
    let mut walk = Vec::new();
    let mut vertex = game.source(edges[0].0);
    while let Some(next) = edges.iter().position(|(_, ends)| ends.contains(&vertex)) {
        let (edge, ends) = edges.remove(next);
        walk.push((edge, vertex));
        vertex = ends[usize::from(ends[0] == vertex)];
    }
    walk.reverse();
    walk
}
