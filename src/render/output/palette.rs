//! The colours of files, which have no style sheet to take them from.

use crate::render::figure::Ink;

const SHADES: [&str; 7] = ["fdfde6", "ecf7cb", "d3eeb8", "b2e1ae", "8bd1a8", "63bfa4", "3fa99f"];
/// The classes that make a group paler, with their opacities.
const PALER: [(&str, f64); 3] = [("faded", 0.35), ("receded", 0.6), ("far-receded", 0.33)];

/// An ink's colour on paper, as the page's light theme has it, and its opacity.
pub(super) fn colour(ink: Ink) -> (&'static str, f64) {
    match ink {
        Ink::Paper => ("ffffff", 1.0),
        Ink::Plain => ("1c2433", 1.0),
        Ink::Muted => ("616b7e", 1.0),
        Ink::Faint => ("c6ccd7", 1.0),
        Ink::Sharp => ("0a63cf", 1.0),
        Ink::Band => ("d3e4fb", 1.0),
        Ink::Wash => ("edf4fe", 1.0),
        Ink::Glass => ("0a63cf", 0.13),
        Ink::Smoke => ("616b7e", 0.08),
        Ink::Offset => ("8a5300", 1.0),
        Ink::OffsetWash => ("fff2d9", 1.0),
        Ink::Fault => ("c22a22", 1.0),
        Ink::FaultWash => ("fdeceb", 1.0),
        Ink::Shade(number) => (SHADES[usize::from(number)], 1.0),
    }
}

pub(super) fn opacity(classes: &[&str]) -> f64 {
    let mut paler = PALER.iter().filter(|(class, _)| classes.contains(class));
    paler.next().map_or(1.0, |&(_, opacity)| opacity)
}

#[cfg(test)]
#[test]
fn the_colours_are_those_of_the_page() {
    let sheet = include_str!("../../../www/styles/ink.css");
    for ink in Ink::all().filter(|&ink| colour(ink).1 == 1.0) {
        assert!(sheet.contains(&format!("--{}: #{};", ink.name(), colour(ink).0)), "{ink:?}");
    }
    for (class, opacity) in PALER {
        let rule = sheet.lines().find(|line| line.starts_with(&format!(".{class} "))).unwrap();
        assert!(rule.contains(&format!("{{ stroke-opacity: {opacity};")), "{class}");
    }
}
