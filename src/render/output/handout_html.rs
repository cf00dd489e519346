//! A handout as one HTML file, made for printing.

use super::handout::{Block, Handout, HandoutItem};
use super::svg::{escape, svg};
use super::worksheet::{STYLE, prose, table, working_html};
use crate::explain::ProsePrinter;

const OWN_STYLE: &str = "\
article { break-inside: avoid } .long article { break-inside: auto }
.long article + article { break-before: page }
article div { flex-wrap: nowrap; justify-content: space-between }
article svg { flex: 0 1 auto; min-width: 0; max-height: 17em }
h2 { border-bottom: 1px solid } h2.step { border: 0; font-size: 1.05em; color: #0a63cf }
@media screen and (max-width: 600px) { article div { flex-wrap: wrap } }
@media print { body { margin: 0 auto; font-size: 11pt } .online { display: none } }";

pub(crate) fn write(handout: &Handout) -> String {
    let tagged = |tag: &str, text: &str| format!("<{tag}>{}</{tag}>\n", escape(text));
    let preface: String = handout.preface.iter().map(|text| tagged("p", text)).collect();
    let rules: String = handout.rules.iter().map(|text| tagged("li", text)).collect();
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>{0}</title>\n\
         <style>{STYLE}\n{OWN_STYLE}</style>\n<body{1}>\n<h1>{0}</h1>\n{preface}{2}{3}</body>\n</html>\n",
        escape(&handout.title),
        if handout.has_long_items { " class=\"long\"" } else { "" },
        if rules.is_empty() { rules } else { format!("<ol>\n{rules}</ol>\n") },
        handout.items.iter().map(item).collect::<String>()
    )
}

fn item(HandoutItem { title, game, blocks }: &HandoutItem) -> String {
    let printer = ProsePrinter::exact(game);
    let block = |block: &Block| match block {
        Block::Figure(picture, rows) => {
            let link = picture.link.iter().map(|link| {
                format!(
                    "<p class=\"online\"><a href=\"{}\">Work it on the page</a></p>\n",
                    escape(link)
                )
            });
            format!(
                "<div>{}{}</div>\n{}",
                svg(picture),
                table(printer, rows),
                link.collect::<String>()
            )
        }
        Block::Heading(text) => format!("<h2 class=\"step\">{}</h2>\n", escape(text)),
        Block::Words(words) => format!("<p>{}</p>\n", prose(printer, words)),
        Block::Table(rows) => table(printer, rows),
        Block::Working(parts) => working_html(printer, parts),
    };
    let blocks: String = blocks.iter().map(block).collect();
    format!("<article>\n<h2>{}</h2>\n{blocks}</article>\n", escape(title))
}
