//! The top bar.

use yew::prelude::*;

use crate::app::Action;
use crate::app::experiments::ExperimentAction;
use crate::app::view::Banner;
use crate::format::work::{Comparison, Mode};
use crate::web::AppProps;
use crate::web::lessons::{ExerciseSearch, lessons_menu};
use crate::web::storage::{ExamplesMenu, OpenButton, SavedList, Saving, export_controls};
use crate::web::widgets::{Disclosure, GlossaryTip, Menu, segmented, use_disclosure};

pub(crate) fn header(props: &AppProps, saving: &Saving) -> Html {
    html! { <Header props={props.clone()} saving={saving.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct HeaderProps {
    props: AppProps,
    saving: Saving,
}

#[component]
fn Header(HeaderProps { props: props @ AppProps { app, sender }, saving }: &HeaderProps) -> Html {
    let compare = match app.session.mode() {
        chosen @ Mode::Compare(_) => chosen,
        _ => Mode::Compare(Comparison::Methods),
    };
    let modes = [(Mode::Watch, "Watch"), (Mode::Manual, "Your move"), (compare, "Compare")];
    let modes = modes.map(|(mode, name)| (Some(mode), html! { name }));
    let modes = modes.into_iter().chain([(None, html! { "Experiments" })]);
    let go =
        sender.with(|mode: Option<_>| mode.map_or(ExperimentAction::Show.into(), Action::SetMode));
    html! {
        <>
            <header>
                <h1>{ "sharp" }<span>{ "edge" }</span></h1>
                <ExamplesMenu sender={sender.clone()} />
                { lessons_menu(props) }
                <nav>
                    { segmented("Mode", modes, Some((!app.experiments.is_shown()).then_some(app.session.mode())), go) }
                </nav>
                <MoreMenu>
                    <Menu face={html! { "My games" }} class="plain games">
                        <SavedList sender={sender.clone()} saving={saving.clone()} />
                    </Menu>
                    <OpenButton sender={sender.clone()} />
                    { export_controls(props) }
                    <button class="closes" onclick={sender.of(Action::Present(true))}>
                        { "Present" }
                    </button>
                    <button
                        class="closes"
                        aria-label="Keys and theme"
                        title="Keys and theme"
                        onclick={sender.of(Banner::Keys)}
                    >
                        <span class="wide-only">{ "?" }</span>
                        <span class="narrow-only">{ "Keys and theme" }</span>
                    </button>
                </MoreMenu>
            </header>
            <ExerciseSearch form={app.exercises.clone()} sender={sender.clone()} />
            <GlossaryTip step={app.session.step()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct MoreProps {
    children: Html,
}

/// The end of the bar, which folds into a menu where there is no room for it.
#[component]
fn MoreMenu(MoreProps { children }: &MoreProps) -> Html {
    let node = use_node_ref();
    let Disclosure { open, toggle, close_on_choice } = use_disclosure(&node);
    html! {
        <div class="more" ref={node}>
            <button class="narrow-only" aria-expanded={open.to_string()} onclick={toggle}>
                { "More" }
            </button>
            <div class={classes!("end", open.then_some("open"))} onclick={close_on_choice}>
                { children.clone() }
            </div>
        </div>
    }
}
