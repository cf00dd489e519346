//! Controls that several parts of the page use.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::format::Report;
use crate::game::Problem;

/// A row of buttons, of which one is pressed.
pub(crate) fn segmented<T: Copy + PartialEq + 'static>(
    label: &'static str,
    choices: impl IntoIterator<Item = (T, Html)>,
    current: Option<T>,
    choose: Callback<T>,
) -> Html {
    let button = |(choice, face): (T, Html)| {
        let pressed = (Some(choice) == current).to_string();
        html! {
            <button aria-pressed={pressed} onclick={choose.reform(move |_| choice)}>
                { face }
            </button>
        }
    };
    html! {
        <div class="segmented" role="group" aria-label={label}>
            { for choices.into_iter().map(button) }
        </div>
    }
}

pub(crate) fn select<T: Clone + PartialEq + 'static>(
    label: &'static str,
    choices: impl IntoIterator<Item = (T, impl ToString)>,
    current: T,
    choose: Callback<T>,
) -> Html {
    let (values, names): (Vec<T>, Vec<_>) = choices.into_iter().unzip();
    // A browser ignores `selected` once the user has chosen, so a new choice gets new options.
    let chosen = values.iter().position(|value| *value == current);
    let option = |(index, name): (usize, String)| {
        html! {
            <option key={format!("{index} {chosen:?}")} selected={Some(index) == chosen}>
                { name }
            </option>
        }
    };
    let onchange = move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        if let Some(value) = values.get(index as usize) {
            choose.emit(value.clone());
        }
    };
    html! {
        <select aria-label={label} title={label} {onchange}>
            { for names.iter().map(ToString::to_string).enumerate().map(option) }
        </select>
    }
}

pub(crate) fn checkbox(label: &'static str, checked: bool, set: Callback<bool>) -> Html {
    let onchange = set.reform(move |_| !checked);
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

/// What a text field holds after an `input` event.
pub(crate) fn typed(event: InputEvent) -> String {
    // A text area has a `value` too, and the cast is unchecked.
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// Holds the place of a part that comes and goes. Yew matches siblings by position, so without this
/// the siblings would be made anew, and a field among them would lose the focus.
pub(crate) fn optional(part: Option<Html>) -> Html {
    part.unwrap_or_default()
}

/// A message, with what stands between backticks set as code.
pub(crate) fn message(text: &str) -> Html {
    let part = |(number, part): (usize, &str)| match number % 2 {
        0 => html! { part },
        _ => html! { <code>{ part }</code> },
    };
    text.split('`').enumerate().map(part).collect()
}

/// The cause of a problem in a field, and its mend.
pub(crate) fn fault(problem: &Problem) -> Html {
    html! {
        <p class="fault" role="alert">
            { message(&problem.cause) }
            { " " }
            { message(&problem.mend) }
        </p>
    }
}

/// A problem in a file, with the text around it.
pub(crate) fn report(Report { cause, mend, excerpt }: Report) -> Html {
    html! {
        <>
            <strong>{ message(&cause) }</strong>
            { " " }
            { message(&mend) }
            if let Some(excerpt) = excerpt {
                <code class="excerpt">
                    <small>{ format!("line {}", excerpt.line) }</small>
                    { excerpt.before }
                    <mark>{ excerpt.culprit }</mark>
                    { excerpt.after }
                </code>
            }
        </>
    }
}
