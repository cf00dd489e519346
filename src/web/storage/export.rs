//! The Export menu, and Copy link.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::App;
use crate::app::view::{Banner, about_link};
use crate::render::output::png;
use crate::session::ExportFormat;
use crate::web::browser::{copy, download, rasterise, window};
use crate::web::widgets::Menu;
use crate::web::{AppProps, Sender};

const EXPORTS: [(&str, &[(ExportFormat, &str)]); 3] = [
    (
        "This step",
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
        "The game",
        &[
            (ExportFormat::Dpg, "Game file (.dpg)"),
            (ExportFormat::Dot, "DOT"),
            (ExportFormat::Csv, "Table (.csv)"),
        ],
    ),
];

pub(crate) fn export_controls(props: &AppProps) -> Html {
    html! {
        <>
            <Menu face={html! { "Export" }} class="plain export"><ExportSheet ..props.clone() /></Menu>
            <button class="closes" onclick={export(props, ExportFormat::Link)}>{ "Copy link" }</button>
        </>
    }
}

#[component]
fn ExportSheet(props: &AppProps) -> Html {
    let group = |(title, formats): (&'static str, &[(ExportFormat, &'static str)])| {
        html! {
            <>
                <h2>{ title }</h2>
                { for formats.iter().map(|&(format, name)| html! { <button class="item" onclick={export(props, format)}>{ name }</button> }) }
            </>
        }
    };
    EXPORTS.into_iter().map(group).collect()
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
