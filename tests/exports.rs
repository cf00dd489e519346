//! Figures, slides and links, judged by the programs that people give them to.
#![cfg(feature = "cli")]

mod common;

use std::path::Path;
use std::process::Command;

use common::{FIGURE_1, json, output, refusal, run};

const NAMES: [&str; 9] = ["a_1", "50%", "<b>&", r"\x", "{$}^~#", "é", "[σ]--", "中", r#"q"`"#];

/// A ring through the awkward names, with a choice at each.
fn awkward() -> String {
    let quoted =
        NAMES.map(|name| format!("\"{}\"", name.replace('\\', r"\\").replace('"', "\\\"")));
    let vertex = |(k, name): (usize, &String)| {
        format!(
            "max {name}\n{name} -> {name} -{k}\n{name} -> {} {k}/3\n",
            quoted[(k + 1) % quoted.len()]
        )
    };
    format!("discount 1/2\n{}", quoted.iter().enumerate().map(vertex).collect::<String>())
}

fn tool(folder: &Path, name: &str, arguments: &[&str]) -> String {
    let done = Command::new(name).args(arguments).current_dir(folder).output();
    let done = done.unwrap_or_else(|error| panic!("{name}: {error}; scripts/test installs it"));
    let printed = String::from_utf8_lossy(&done.stdout).into_owned();
    assert!(done.status.success(), "{name} failed:\n{printed}");
    printed
}

/// The text of the PDF that `main.tex` makes. All of it must fit the page.
fn typeset(files: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let log = tool(
        folder.path(),
        "pdflatex",
        &["-halt-on-error", "-interaction=nonstopmode", "main.tex"],
    );
    assert!(!log.contains("Overfull"), "{log}");
    tool(folder.path(), "pdftotext", &["main.pdf", "-"])
}

#[test]
fn tikz_compiles_alone_and_in_a_paper() {
    let figure = output(&["convert", "--to", "tikz", "--step", "1"], awkward());
    let paper = r"\documentclass{article}\usepackage{tikz}\begin{document}\input{figure} after\end{document}";
    let inside = typeset(&[("main.tex", paper), ("figure.tex", &figure)]);
    assert!(inside.contains("after"));
    for text in [typeset(&[("main.tex", &figure)]), inside] {
        assert!(["50%", r"\x", "[U+4E2D]"].iter().all(|name| text.contains(name)), "{text}");
    }
}

#[test]
fn beamer_has_a_frame_for_every_step() {
    let slides = output(
        &["convert", "--to", "beamer", "--page", "https://example.org/a b/~x?y=1&z"],
        awkward(),
    );
    let (text, steps) = (typeset(&[("main.tex", &slides)]), json(&["trace"], awkward()));
    let count = steps["steps"].as_array().unwrap().len();
    assert_eq!(text.matches("Open this step").count(), count);
    assert!(text.contains("The certificate holds"));
}

#[test]
fn long_names_and_numbers_fit_the_slides() {
    let game = awkward()
        .replace("a_1", "a_state_with_the_long_name_that_a_model_checker_gave_it")
        .replace('é', &"é".repeat(5000))
        .replace('中', "Владивосток")
        .replace("1/2", "123456789/1000000007");
    let slides = output(&["convert", "--to", "beamer", "--numbers", "whole-fractions"], game);
    assert!(typeset(&[("main.tex", &slides)]).contains("The certificate holds"));
}

#[test]
fn a_reduced_game_is_answered_in_its_own_terms() {
    let game = "digraph { a [player=0, weight=1]; b [player=1, weight=-4]; a -> b -> a }";
    let slides = typeset(&[("main.tex", &output(&["convert", "--to", "beamer"], game))]);
    for text in [slides, output(&["convert", "--to", "html"], game)] {
        let (steps, answer) = text.split_once("Solution of the mean-pay").unwrap();
        assert!(steps.contains("is reduced to") && steps.contains("Solution of the reduced game"));
        assert_eq!(answer.matches("3/2").count(), 2, "{answer}");
    }
}

#[test]
fn names_stay_text_in_svg_and_html() {
    let svg = output(&["convert", "--to", "svg"], awkward());
    let document = resvg::usvg::roxmltree::Document::parse(&svg).unwrap();
    let drawn: Vec<_> =
        document.descendants().filter_map(|node| node.attribute("data-vertex")).collect();
    assert_eq!(drawn, NAMES);
    let html = output(&["convert", "--to", "html"], awkward());
    assert!(html.contains("<var>&lt;b&gt;&amp;</var>") && !html.contains("<b>"));
}

#[test]
fn dot_renders_in_graphviz() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("game.dot"), output(&["convert", "--to", "dot"], awkward()))
        .unwrap();
    let svg = tool(folder.path(), "dot", &["-Tsvg", "game.dot"]);
    assert!([">50%<", ">&lt;b&gt;&amp;<", r">\x<"].iter().all(|name| svg.contains(name)), "{svg}");
}

#[test]
fn every_figure_reopens_its_own_step() {
    let link = output(&["convert", "--to", "link", "--step", "1"], FIGURE_1);
    for format in ["svg", "png", "tikz", "json"] {
        let made = run(&["convert", "--to", format, "--step", "1"], FIGURE_1).success();
        assert_eq!(
            output(&["convert", "--to", "link"], made.get_output().stdout.clone()),
            link,
            "{format}"
        );
    }
    assert_eq!(json(&["solve", link.trim()], "")["values"]["a"], "2");
    assert!(refusal(&["solve", &link[..link.len() - 9]], "").contains("damaged"));
}

#[test]
fn a_png_has_the_picture_in_it() {
    let png = run(&["convert", "--to", "png"], FIGURE_1).success().get_output().stdout.clone();
    let image = resvg::tiny_skia::Pixmap::decode_png(&png).unwrap();
    let sharp =
        image.pixels().iter().filter(|p| (p.red(), p.green(), p.blue()) == (0x0a, 0x63, 0xcf));
    assert!(sharp.count() > 1000);
}

#[test]
fn a_step_past_the_last_is_refused() {
    assert!(
        refusal(&["convert", "--to", "svg", "--step", "3"], FIGURE_1).contains("the last is 2")
    );
}

#[test]
fn functions_of_the_discount_and_the_chart_of_a_sweep_compile() {
    let chart = output(&["sweep", "--to", "tikz", "--scaled"], awkward());
    assert!(typeset(&[("main.tex", &chart)]).contains("50%"));
    let chain = "max a\nmax b\nmax c\na -> a 1\na -> b 0\nb -> c 0\nc -> c 2\ndiscount λ";
    for command in [&["sweep"][..], &["convert", "--step", "last"]] {
        let figure = output(&[command, &["--to", "tikz"]].concat(), chain);
        assert!(!typeset(&[("main.tex", &figure)]).contains("[U+"), "{figure}");
    }
}

#[test]
fn tikz_has_named_nodes_bends_and_loops_whose_edges_follow_a_moved_node() {
    let game = "discount 1/2\nmax v12 at 0 0\nmin b at 300 0\nchance c at 150 200\n\
                v12 -> v12 1/3\nv12 -> b 7\nb -> v12 2\nb -> c 0\n\
                c -> b probability 1/2\nc -> c probability 1/2";
    let figure = output(&["convert", "--to", "tikz", "--picture", "game"], game);
    for wanted in
        ["(v12) at (", "{$v_{12}$}", "(v12) to[loop above]", "(b) to[bend left", "\\frac{1}{3}"]
    {
        assert!(figure.contains(wanted), "{wanted} in {figure}");
    }
    assert!(!figure.contains("controls") && !figure.contains("sharp edge"), "{figure}");

    // How far the weight 7 is from the left of the page.
    let left_of_weight = |figure: &str| -> f64 {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("main.tex"), figure).unwrap();
        tool(
            folder.path(),
            "pdflatex",
            &["-halt-on-error", "-interaction=nonstopmode", "main.tex"],
        );
        let boxes = tool(folder.path(), "pdftotext", &["-bbox", "main.pdf", "-"]);
        let word = boxes.lines().find(|line| line.ends_with(">7</word>")).unwrap();
        word.split('"').nth(1).unwrap().parse().unwrap()
    };
    let moved = figure.replace("(b) at (", "(b) at (2 + ");
    let centimetres = (left_of_weight(&moved) - left_of_weight(&figure)) / 28.35;
    assert!((centimetres - 1.0).abs() < 0.1, "{centimetres}");
}

#[test]
fn every_picture_is_exported_and_the_bare_game_has_no_step_on_it() {
    let svg = |picture, game| output(&["convert", "--to", "svg", "--picture", picture], game);
    let parity = "parity 1;\n0 7 0 1;\n1 4 1 0;\n";
    for (game, number) in [(FIGURE_1, "discount λ = 1/2"), (parity, "7")] {
        let bare = svg("game", game);
        assert!(
            bare.contains(&format!(">{number}</text>")) && !bare.contains("data-value"),
            "{bare}"
        );
    }
    assert!(!svg("game", parity).contains("discount"));
    for (picture, word) in [("polytope", "(0, 0)"), ("timeline", "pivot"), ("sweep", "0.8")] {
        assert!(svg(picture, FIGURE_1).contains(&format!(">{word}</text>")), "{picture}");
        let figure = output(&["convert", "--to", "tikz", "--picture", picture], FIGURE_1);
        assert!(typeset(&[("main.tex", &figure)]).contains(word), "{picture}");
    }
    assert!(
        refusal(&["convert", "--to", "dot", "--picture", "game"], FIGURE_1).contains("--to svg")
    );
}

#[test]
fn a_figure_of_compare_has_every_run() {
    let lesson = format!("@lesson 1\n@game\n{FIGURE_1}\n@end\n@compare same-start\n@step 1\nLook.");
    let svg = output(&["convert", "--to", "svg"], lesson.clone());
    assert_eq!(svg.matches("data-vertex=\"a\"").count(), 3);
    let text = typeset(&[("main.tex", &output(&["convert", "--to", "tikz"], lesson))]);
    assert!(
        ["Objective", "Strategy", "Value", "gains"].iter().all(|word| text.contains(word)),
        "{text}"
    );
}
