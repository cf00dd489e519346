//! Breaks words into lines, for a terminal or a picture.

/// Joins words with spaces, and begins a new line where `fits` refuses the longer one. A word that
/// does not fit by itself still gets a line.
pub(crate) fn wrapped(
    words: impl IntoIterator<Item = impl AsRef<str>>,
    fits: impl Fn(&str) -> bool,
) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        let longer = lines.last().map(|line| format!("{line} {}", word.as_ref()));
        match (longer.filter(|longer| fits(longer)), lines.last_mut()) {
            (Some(longer), Some(line)) => *line = longer,
            _ => lines.push(word.as_ref().into()),
        }
    }
    lines
}

/// The words of a text, where an edge such as `a → b` counts as one.
pub(crate) fn unbroken_words(text: &str) -> Vec<String> {
    let (mut words, mut follows_arrow) = (Vec::<String>::new(), false);
    for word in text.split(' ') {
        match words.last_mut().filter(|_| follows_arrow || word.starts_with('→')) {
            Some(last) => last.extend([" ", word]),
            None => words.push(word.into()),
        }
        follows_arrow = word.starts_with('→');
    }
    words
}

#[test]
fn lines_are_full_and_keep_each_edge_and_long_word_whole() {
    let lines = wrapped(unbroken_words("so a → b is unquestionably in it"), |line| {
        line.chars().count() <= 7
    });
    assert_eq!(lines, ["so", "a → b", "is", "unquestionably", "in it"]);
}
