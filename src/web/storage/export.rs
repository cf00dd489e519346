//! The menu Share: a link, and the files that can be exported.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::view::{Banner, about_link};
use crate::app::{Action, App};
use crate::render::WhichPicture;
use crate::render::output::png;
use crate::session::ExportFormat;
use crate::web::browser::{copy, download, rasterise, window};
use crate::web::widgets::{Menu, segmented};
use crate::web::{AppProps, Sender};

const PICTURE_FORMATS: [(ExportFormat, &str); 3] =
    [(ExportFormat::Svg, "SVG"), (ExportFormat::Png, "PNG"), (ExportFormat::Tikz, "TikZ")];

const FILES: [(&str, &[(ExportFormat, &str)]); 2] = [
    (
        "Every step",
        &[
            (ExportFormat::Beamer, "Beamer frames"),
            (ExportFormat::Html, "Worked solution to print"),
            (ExportFormat::Json, "JSON"),
            (ExportFormat::Embed, "Embed code"),
        ],
    ),
    (
        "The game's file",
        &[
            (ExportFormat::Dpg, ".dpg"),
            (ExportFormat::Dot, "DOT"),
            (ExportFormat::Csv, "Table (.csv)"),
        ],
    ),
];

pub(crate) fn share_menu(props: &AppProps) -> Html {
    html! { <Menu face={html! { "Share" }} class="plain share"><ShareSheet ..props.clone() /></Menu> }
}

#[component]
fn ShareSheet(props: &AppProps) -> Html {
    let (pictures, picked) = (props.app.pictures(), use_state_eq(|| 0));
    let picture = pictures.get(*picked).map(|picture| picture.0).unwrap_or_default();
    let names = pictures.iter().map(|picture| html! { picture.1 }).enumerate();
    let (current, pick) = (Some(*picked), Callback::from(move |place| picked.set(place)));
    let button = |&(format, name): &(ExportFormat, &'static str)| {
        html! { <button class="closes" onclick={export(props, format, picture)}>{ name }</button> }
    };
    let group = |(title, formats): (&'static str, &[_])| {
        html! {
            <div role="group" aria-label={title}>
                <h2>{ title }</h2>
                <div class="formats">{ for formats.iter().map(button) }</div>
            </div>
        }
    };
    html! {
        <>
            <button class="primary closes" onclick={export(props, ExportFormat::Link, picture)}>{ "Copy link" }</button>
            <div>
                <h2>{ "A picture" }</h2>
                { segmented("Picture", names, current, pick) }
                <div class="formats">{ for PICTURE_FORMATS.iter().map(button) }</div>
            </div>
            { for FILES.map(group) }
            <button class="closes narrow-only" onclick={props.sender.of(Action::Present(true))}>{ "Present" }</button>
        </>
    }
}

fn export(props: &AppProps, format: ExportFormat, picture: WhichPicture) -> Callback<MouseEvent> {
    let AppProps { app, sender } = props.clone();
    Callback::from(move |_| deliver(&app, format, picture, &sender))
}

fn deliver(app: &App, format: ExportFormat, picture: WhichPicture, sender: &Sender) {
    let page = window().location().href().unwrap_or_default();
    let export = match app.export(format, picture, &page) {
        Ok(export) => export,
        Err(reason) => return sender.send(Banner::Note(reason)),
    };
    let lesson = app.lessons.place().filter(|_| format == ExportFormat::Link);
    let (sender, about) = (sender.clone(), about_link(lesson, &page));
    spawn_local(async move {
        let mut warnings = export.warnings;
        match format {
            ExportFormat::Link | ExportFormat::Embed => {
                let url = export.text.trim_end().to_owned();
                return sender.send(Banner::Link { copied: copy(&url).await, url, about });
            }
            ExportFormat::Png => match rasterise(&export.text).await {
                Some(image) => {
                    download(&export.file_name, &png::with_link(image, export.link.as_deref()));
                }
                None => {
                    warnings
                        .push("This browser would not draw the PNG. Export SVG instead.".into());
                }
            },
            _ => download(&export.file_name, export.text.as_bytes()),
        }
        if !warnings.is_empty() {
            sender.send(Banner::Note(warnings.join(" ")));
        }
    });
}
