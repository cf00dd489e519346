//! Each method of the fast engine, for either form of a game.

use super::floats::Floats;
use super::{chance, joint, links};
use crate::game::EdgeId;
use crate::solve::stats::Setback;
use crate::solve::workspace::Workspace;

pub(in crate::solve) fn quickest(workspace: Workspace<'_, '_>) -> Result<(), Setback> {
    match workspace.floats {
        Floats::Plain(arena) => joint::quickest(workspace, arena),
        Floats::WithChance(process) => chance::quickest(workspace, process),
    }
}

pub(in crate::solve) fn improve_strategy(workspace: Workspace<'_, '_>) -> Result<(), Setback> {
    match workspace.floats {
        Floats::Plain(arena) => joint::improve_strategy(workspace, arena),
        Floats::WithChance(process) => chance::improve_strategy(workspace, process),
    }
}

pub(in crate::solve) fn iterate_values(workspace: Workspace<'_, '_>) -> Result<(), Setback> {
    match workspace.floats {
        Floats::Plain(arena) => joint::iterate_values(workspace, arena),
        Floats::WithChance(process) => chance::iterate_values(workspace, process),
    }
}

/// The outcome of the play from each vertex, or with chance its mean from each player's vertex.
pub(in crate::solve) fn outcomes(floats: &Floats<'_>, strategy: &[EdgeId]) -> Vec<f64> {
    match floats {
        Floats::Plain(arena) => links::outcomes(arena, strategy),
        Floats::WithChance(process) => chance::outcomes(process, strategy),
    }
}
