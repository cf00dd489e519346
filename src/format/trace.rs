//! The game in a trace that `trace --json` has printed.

use serde_json::Value;

use super::names::Names;
use super::unchecked::Unchecked;
use crate::game::{Draft, DraftEdge, DraftVertex, Entry, Marks, Owner, Problem, VertexId, quote};
use crate::number::Fraction;

pub(super) fn is_trace(text: &str) -> bool {
    let is_object = text.trim_start().starts_with('{');
    is_object && ["\"format\"", "\"vertices\"", "\"edges\""].iter().all(|key| text.contains(key))
}

pub(super) fn read(text: &str) -> Unchecked {
    let parsed =
        serde_json::from_str(text).map_err(|error| damaged(&format!("has a fault: {error}")));
    match parsed.and_then(|trace| game(&trace)) {
        Ok(draft) => Unchecked { draft, ..Unchecked::default() },
        Err(problem) => Unchecked::refused(problem),
    }
}

fn damaged(fault: &str) -> Problem {
    Problem::new(format!("This trace {fault}."), "Write it again with `sharpedge trace --json`.")
}

fn list<'v>(object: &'v Value, key: &str) -> &'v [Value] {
    object[key].as_array().map_or(&[], Vec::as_slice)
}

fn member<'v>(object: &'v Value, key: &str) -> Result<&'v str, Problem> {
    object[key].as_str().ok_or_else(|| damaged(&format!("has a vertex or an edge with no `{key}`")))
}

fn game(trace: &Value) -> Result<Draft, Problem> {
    if trace["format"] != 1 {
        return Err(damaged("has a `format` that this release cannot read"));
    }
    let (mut draft, mut ids) = (Draft::default(), Names::default());
    for vertex in list(trace, "vertices") {
        let (name, keyword) = (member(vertex, "name")?, member(vertex, "owner")?);
        let owners = [Owner::Max, Owner::Min, Owner::Chance];
        let owner = owners.into_iter().find(|owner| owner.keyword() == keyword);
        let owner = owner.ok_or_else(|| damaged(&format!("has the owner {}", quote(keyword))))?;
        if ids.get(name).is_some() {
            return Err(damaged(&format!("lists the vertex {} twice", quote(name))));
        }
        draft.problems.extend(DraftVertex::name_problem(name));
        ids.insert(name.into(), VertexId::new(draft.vertices.len()));
        draft.vertices.push(DraftVertex::new(name, owner));
    }
    for edge in list(trace, "edges") {
        let end = |key: &str| {
            let name = member(edge, key)?;
            ids.get(name)
                .ok_or_else(|| damaged(&format!("does not list the vertex {}", quote(name))))
        };
        let number = |key: &str, read: fn(&str) -> (Entry, Option<Problem>)| {
            let (entry, problem) = read(member(edge, key)?);
            problem.map_or(Ok(entry), Err)
        };
        let mut new = DraftEdge::new(end("source")?, end("target")?, Fraction::ZERO);
        new.is_draw = draft.vertices[new.source].owner == Some(Owner::Chance);
        if new.is_draw {
            new.weight = number("probability", Entry::probability)?;
        } else {
            new.weight = number("weight", Entry::weight)?;
            new.discount = Some(number("discount", Entry::discount)?);
        }
        if let Some(action) = edge["action"].as_str().filter(|_| !new.is_draw) {
            draft.problems.extend(Draft::action_problem(action));
            draft.actions.resize(draft.edges.len(), None);
            draft.actions.push(Some(action.into()));
        }
        draft.edges.push(new);
    }
    draft.share_common_discount();
    mark_first_step(&mut draft, trace);
    Ok(draft)
}

/// Marks the trace's first strategy and basis, so that stepping begins where the trace did. A basis
/// that is not a corner is left unmarked.
fn mark_first_step(draft: &mut Draft, trace: &Value) {
    let first = &trace["steps"][0];
    let is_negative = |offset: &Value| offset.as_str().is_some_and(|text| text.starts_with('-'));
    let is_corner = !list(first, "offsets").iter().any(is_negative);
    let mut mark = |key: &str, set: fn(&mut Marks)| {
        for number in list(first, key).iter().filter_map(Value::as_u64) {
            let edge = draft.edges.get_mut(number as usize).filter(|edge| !edge.is_draw);
            if let Some(edge) = edge {
                set(&mut edge.marks);
            }
        }
    };
    mark("strategy", |marks| marks.start = true);
    if is_corner && trace["options"]["method"].as_str().is_none_or(|method| method == "objective") {
        mark("basis", |marks| marks.corner = true);
    }
}
