//! The round numbers at which a slider stops, spelled as the author spelled the number.

use crate::number::Fraction;

/// The most stops on each side of a weight.
const MOST_STEPS: i64 = 20;

/// The texts at which a slider stops, from the least number to the greatest. The number's own text
/// is one of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct SliderScale {
    pub stops: Vec<String>,
}

impl SliderScale {
    /// The scale for a discount: twentieths, and a few more numbers that people use. In an open
    /// discount, such as `λ` or `λ=2/3`, only the sample after the `=` slides.
    pub fn of_discount(typed: &str, value: &Fraction) -> Self {
        let (symbol, number) = match typed.split_once('=') {
            Some((symbol, number)) => (format!("{symbol}="), number),
            None if Fraction::from_typed(typed).is_err() => (format!("{typed}="), "1/2"),
            None => (String::new(), typed),
        };
        let is_decimal = is_decimal(number, value);
        let more: &[_] =
            if is_decimal { &[(98, 100), (99, 100)] } else { &[(1, 3), (2, 3), (99, 100)] };
        let round = (0..20).map(|k| (k, 20)).chain(more.iter().copied());
        let round = round.map(|(above, below)| Fraction::new(above, below)).collect();
        Self::new(round, typed, value, &|stop| format!("{symbol}{}", spell(stop, is_decimal)))
    }

    /// The scale for a weight: even steps on both sides of it. The steps are as fine as the weight
    /// is written, unless they would then not reach as far as the `usual` weight of the game.
    pub fn of_weight(typed: &str, value: &Fraction, usual: &Fraction) -> Self {
        let (is_decimal, size) = (is_decimal(typed, value), value.abs().max(usual.abs()));
        let reaches = |step: &Fraction| step * &Fraction::new(MOST_STEPS, 1) >= size;
        let step = steps(value, is_decimal).find(reaches).unwrap_or(Fraction::ONE);
        let middle = value.over(&step).round() as i64;
        let each_way = ((2.0 * size.over(&step)).ceil() as i64).clamp(5, MOST_STEPS);
        let round = (middle - each_way..=middle + each_way).map(|k| &step * &Fraction::new(k, 1));
        Self::new(round.collect(), typed, value, &|stop| spell(stop, is_decimal))
    }

    fn new(
        mut round: Vec<Fraction>,
        typed: &str,
        value: &Fraction,
        spell: &dyn Fn(&Fraction) -> String,
    ) -> Self {
        round.push(value.clone());
        round.sort();
        round.dedup();
        let text = |stop| if stop == value { typed.into() } else { spell(stop) };
        Self { stops: round.iter().map(text).collect() }
    }

    pub fn place_of(&self, typed: &str) -> Option<usize> {
        self.stops.iter().position(|stop| stop == typed)
    }
}

/// The steps that suit a number, from the finest up: its own parts if it is a simple fraction, and
/// then 1, 2 and 5 times the powers of ten.
fn steps(value: &Fraction, is_decimal: bool) -> impl Iterator<Item = Fraction> {
    let part = &Fraction::ONE / &value.denominator();
    let is_simple = !is_decimal && part >= Fraction::new(1, 12);
    let finest = match is_simple {
        true => Fraction::ONE,
        false => part.power_of_ten_below().min(Fraction::new(1, 10)),
    };
    let powers = std::iter::successors(Some(finest), |power| Some(power * &Fraction::new(10, 1)));
    let round = powers.flat_map(|power| [1, 2, 5].map(|k| &power * &Fraction::new(k, 1)));
    is_simple.then_some(part).into_iter().chain(round)
}

fn is_decimal(typed: &str, value: &Fraction) -> bool {
    let is_whole = value.denominator() == Fraction::ONE;
    !typed.contains(['/', '⁄', '∕']) && (!is_whole || typed.contains('.'))
}

/// Spells a stop. A whole decimal keeps its point, so that it is still a decimal at the next drag.
fn spell(number: &Fraction, is_decimal: bool) -> String {
    match number.plain_decimal().filter(|_| is_decimal) {
        Some(decimal) if decimal.contains('.') => decimal,
        Some(whole) => format!("{whole}.0"),
        None => number.to_string(),
    }
}
