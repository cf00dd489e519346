//! The controls that every experiment has under its form.

use yew::prelude::*;

use crate::app::experiments::ExperimentAction;
use crate::game::Problem;
use crate::web::Sender;
use crate::web::widgets::{fault, optional};

/// Shows what is wrong with the form, the buttons, and the progress of the run.
pub(super) fn run_controls(
    problem: Option<&Problem>,
    is_running: bool,
    status: Option<Html>,
    sender: &Sender,
) -> Html {
    html! {
        <>
            { optional(problem.map(fault)) }
            <div class="cluster">
                <button
                    class="primary"
                    disabled={problem.is_some() || is_running}
                    onclick={sender.of(ExperimentAction::Start)}
                >
                    { "Run" }
                </button>
                <button disabled={!is_running} onclick={sender.of(ExperimentAction::Cancel)}>
                    { "Cancel" }
                </button>
                { optional(status) }
            </div>
        </>
    }
}
