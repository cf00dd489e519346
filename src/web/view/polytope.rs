//! The polytope, and the means to turn it or choose its plane.

use kurbo::{Point, Size, Vec2};
use yew::prelude::*;

use crate::app::manual::ManualAction;
use crate::app::view::{Layout, PolytopeAction, ViewAction};
use crate::render::polytope::{Form, Polytope, Viewpoint};
use crate::render::{Figure, Group, PictureSize};
use crate::session::ShownStep;
use crate::web::AppProps;
use crate::web::browser::use_measured;
use crate::web::widgets::{Icon, figure, icon_button, optional, select};

#[component]
pub(crate) fn PolytopeView(props @ AppProps { app, sender }: &AppProps) -> Html {
    let (node, size) = use_measured(Size::new(470.0, 280.0));
    let last = use_mut_ref(|| None::<Point>);
    let Some((polytope, shown)) = app.view.polytope().zip(app.session.shown()) else {
        return html! {};
    };
    let form = polytope.form();
    let smallest_text = match app.view.layout() {
        Layout::Presenting => (size.min_side() / 30.0).round().max(16.0),
        _ => 12.5,
    };
    let (view, size) = (app.view.viewpoint(), PictureSize { size, smallest_text });
    let picture = polytope.figure(&shown.trace, &shown.step, view, size, app.session.notation());

    let forget = last.clone();
    let onpointermove = sender.maybe(move |event: PointerEvent| {
        let here = Point::new(event.client_x().into(), event.client_y().into());
        let is_turning = event.buttons() == 1 && form == Form::Solid;
        let before = last.replace(is_turning.then_some(here)).filter(|_| is_turning)?;
        Some(ViewAction::Polytope(PolytopeAction::Turn(here - before)))
    });
    let paint = |(_, group): (usize, &Group)| {
        let lit = group.subject.is_some() && group.subject == app.board.highlight();
        let classes = classes!(lit.then_some("lit"));
        match app.lessons.current() {
            Some(_) => figure::group(group, classes),
            None => figure::pickable(group, classes, &sender.with(ManualAction::GoToCorner)),
        }
    };
    html! {
        <figure class={classes!("polytope", (form == Form::Solid).then_some("solid"))}>
            <div ref={node} hidden={form == Form::Point}>
                <svg
                    class="picture"
                    role="group"
                    aria-label="The solutions of H"
                    {onpointermove}
                    onpointerdown={move |_| _ = forget.take()}
                >
                    { figure::keyed(&picture, paint) }
                </svg>
            </div>
            { caption(props, polytope, shown, &picture) }
        </figure>
    }
}

fn caption(
    AppProps { app, sender }: &AppProps,
    polytope: &Polytope,
    shown: &ShownStep,
    picture: &Figure,
) -> Html {
    let (game, view) = (&shown.trace.game, app.view.viewpoint());
    let act = sender.with(ViewAction::Polytope);
    let axis = |label, which: usize| {
        let names = game.players_vertices().map(|vertex| (vertex.index(), game.name(vertex)));
        let axes = polytope.axes(view);
        let choose = act.reform(move |v| {
            PolytopeAction::SetAxes(if which == 0 { [v, axes[1]] } else { [axes[0], v] })
        });
        html! { <label class="axis">{ label }{ select(label, names, axes[which], choose) }</label> }
    };
    let turn = |label, face, x| {
        icon_button(label, face, Some(act.reform(move |_| PolytopeAction::Turn(Vec2::new(x, 0.0)))))
    };
    let marked = picture.iter().filter(|group| group.pick.is_some()).count();
    let offer = |label: &'static str, action: PolytopeAction| {
        html! { <button class="link" onclick={act.reform(move |_| action)}>{ label }</button> }
    };
    let show_all = (marked < polytope.corners.len() && !view.shows_all)
        .then(|| offer("Show all corners", PolytopeAction::ShowAll));
    let reset =
        (view != Viewpoint::default()).then(|| offer("Reset the view", PolytopeAction::ResetView));
    html! {
        <figcaption class="cluster">
            <p class="quiet"><span class="about">{ polytope.caption() }{ " " }</span>{ optional(show_all) }{ optional(reset) }</p>
            if polytope.form() == Form::Projection {
                { axis("Across", 0) }
                { axis("Up", 1) }
            } else if polytope.form() == Form::Solid {
                { turn("Turn left", Icon::LEFT, -40.0) }
                { turn("Turn right", Icon::RIGHT, 40.0) }
            }
        </figcaption>
    }
}
