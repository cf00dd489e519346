//! The picture or the table that takes the board's place.

use yew::prelude::*;

use crate::app::view::{LargePane, ViewAction};
use crate::web::AppProps;
use crate::web::lambda::SweepFigure;
use crate::web::view::algorithm::algorithm;
use crate::web::view::facts::facts_tab;
use crate::web::view::method_table::MethodTable;
use crate::web::view::polytope::PolytopeView;
use crate::web::view::solution::solution_tab;
use crate::web::view::why::why;
use crate::web::view::working::WorkingView;
use crate::web::widgets::{Fitted, Icon, icon_button};

pub(crate) fn large_pane(props @ AppProps { app, sender }: &AppProps) -> Html {
    let (pane, notation) = (app.view.large_pane(), app.session.notation());
    let fitted = |contents: Html| html! { <Fitted largest=1.75>{ contents }</Fitted> };
    let contents = match (pane, app.session.shown().cloned()) {
        (LargePane::Polytope, _) => html! { <PolytopeView ..props.clone() /> },
        (LargePane::Inequations, Some(shown)) => fitted(html! {
            <MethodTable props={props.clone()} {shown} roomy=true />
        }),
        (LargePane::Algorithm, Some(shown)) => fitted(algorithm(&shown)),
        (LargePane::Working, Some(shown)) => html! {
            <>
                { working_head(props) }
                <Fitted class="working-page" largest=1.5>
                    <WorkingView {shown} {notation} sender={sender.clone()} unfolded=true page={app.view.working().page().cloned()} />
                </Fitted>
            </>
        },
        (LargePane::Why, Some(shown)) => fitted(why(props, &shown)),
        (LargePane::Sweep, _) => html! { <SweepFigure ..props.clone() /> },
        (LargePane::Facts, _) => fitted(facts_tab(props)),
        (LargePane::Solution, _) => fitted(solution_tab(props)),
        _ => return html! {},
    };
    html! { <section class="large-pane" aria-label={pane.name(&app.session)}>{ contents }</section> }
}

fn working_head(AppProps { app, sender }: &AppProps) -> Html {
    let pages = app.view.working();
    let turn = |place: usize| sender.of(ViewAction::TurnWorking(place));
    html! {
        <div class="cluster working-head">
            <h2 aria-live="polite">{ pages.page().map(|part| part.title.to_string()) }</h2>
            <span>{ pages.progress() }</span>
            { icon_button("Previous page", Icon::LEFT, pages.previous().map(turn)) }
            { icon_button("Next page", Icon::RIGHT, pages.next().map(turn)) }
        </div>
    }
}
