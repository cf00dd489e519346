//! The menu Share: a link, and the files that can be exported.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::view::{Banner, about_link};
use crate::app::{Action, App};
use crate::render::output::png;
use crate::session::ExportFormat;
use crate::web::browser::{copy, download, rasterise, window};
use crate::web::widgets::Menu;
use crate::web::{AppProps, Sender};

const EXPORTS: [(&str, &[(ExportFormat, &str)]); 3] = [
    (
        "This picture",
        &[(ExportFormat::Svg, "SVG"), (ExportFormat::Png, "PNG"), (ExportFormat::Tikz, "TikZ")],
    ),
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
    let button = |&(format, name): &(ExportFormat, &'static str)| {
        html! { <button class="closes" onclick={export(props, format)}>{ name }</button> }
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
            <button class="primary closes" onclick={export(props, ExportFormat::Link)}>{ "Copy link" }</button>
            { for EXPORTS.map(group) }
            <button class="closes narrow-only" onclick={props.sender.of(Action::Present(true))}>{ "Present" }</button>
        </>
    }
}

fn export(props: &AppProps, format: ExportFormat) -> Callback<MouseEvent> {
    let AppProps { app, sender } = props.clone();
    Callback::from(move |_| deliver(&app, format, &sender))
}

fn deliver(app: &App, format: ExportFormat, sender: &Sender) {
    let page = window().location().href().unwrap_or_default();
    let export = match app.export(format, &page) {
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
