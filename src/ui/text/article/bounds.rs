//! The known bounds and their sources.

use num_integer::Integer;

use super::Figure;
use super::Passage::{self, Heading, Show, Text};
use crate::ui::learn::bounds::{Bins, Bound, Source, Trial};

pub const PASSAGES: &[Passage] = &[
    Text(
        "How low can the stretch go, with any algorithm at all? Your first game showed that nobody beats \
         4/3. For a few bins, computers have searched that game with finer sizes, and found opponents who \
         force more. They push from the left, algorithms push from the right, and only for two bins have \
         they met.",
    ),
    Show(
        Figure::Bounds,
        "A link on the left lets you play against that opponent: 19/14 means that it forces a load of 19 \
         with items that fit bins of 14. In the larger games it thinks for a while first. A link on the \
         right runs that algorithm beside the paper’s. The row “any number” has the bounds that hold for \
         each number of bins from two on.",
    ),
    Text(
        "For very many bins, a later algorithm gets just below 1.5. A lower bound for a few bins is not \
         known to carry over to more, so from the left, 4/3 is still all that we have there. Somewhere \
         between 16 and 18 lies the size that the new drives really need, and nobody knows where.",
    ),
    Heading("Sources"),
    Show(Figure::Sources, ""),
];

pub const BINS: &str = "Stretch on";
pub const LOWER: &str = "No algorithm beats";
pub const UPPER: &str = "An algorithm reaches";
pub const ZONES: [&str; 3] = ["impossible", "still open", "possible"];
/// The labels of the axis, each at its stretch in thousandths.
pub const AXIS: [(i32, &str); 4] = [(1333, "4/3"), (1400, "1.4"), (1500, "1.5"), (1600, "1.6")];

pub fn gap(lower: i32, upper: i32) -> String {
    if lower == upper {
        "Settled".into()
    } else {
        format!("Open from {} to {}", decimal(lower), decimal(upper))
    }
}

pub fn citation(source: Source) -> String {
    format!("[{}]", source as usize + 1)
}

pub fn bins(bins: Bins) -> String {
    match bins {
        Bins::Exactly(count) => format!("{count} bins"),
        Bins::Any => "any number".to_owned(),
        Bins::VeryMany => "very many".to_owned(),
    }
}

/// `45/33 = 15/11`, as a link if the bound can be tried.
pub fn bound(bound: Bound) -> String {
    let Bound { load, capacity, .. } = bound;
    let label = match load.gcd(&capacity) {
        1 => format!("{load}/{capacity}"),
        shared => format!("{load}/{capacity} = {}/{}", load / shared, capacity / shared),
    };
    match bound.trial {
        None => label,
        Some(Trial::Game(bins)) => format!("[{label}](#tab=play&game={bins},{capacity},{load})"),
        Some(Trial::Compare(name, instance)) => format!("[{label}](#{instance}&beside=compare&with={name})"),
    }
}

pub fn decimal(thousandths: i32) -> String {
    format!("{}.{:03}", thousandths / 1000, thousandths % 1000)
}

pub fn source(source: Source) -> &'static str {
    match source {
        Source::ThePaper => {
            "Böhm, Sgall, van Stee and Veselý, *The Best Two-Phase Algorithm for Bin Stretching*: the paper \
             of this page. A later version is [arXiv:1601.08111](https://arxiv.org/abs/1601.08111). The whole \
             proof is also in the chapter on many bins of [Böhm’s thesis](https://github.com/bohm/thesis)."
        }
        Source::TwoBins => "Kellerer, Kotov, Speranza and Tuza, Oper. Res. Lett. 21 (1997).",
        Source::ThreeBins => {
            "Böhm, Sgall, van Stee and Veselý, [arXiv:1404.5569](https://arxiv.org/abs/1404.5569)."
        }
        Source::BoehmSimon => "Böhm and Simon, [arXiv:2001.01125](https://arxiv.org/abs/2001.01125).",
        Source::Repository => {
            "Unpublished: the README of [bohm/binstretch](https://github.com/bohm/binstretch), June 2023. It \
             also reports 19/14 for 9 to 12 bins, unverified."
        }
        Source::Lieskovsky => {
            "Lieskovský, [arXiv:2201.12393](https://arxiv.org/abs/2201.12393). We have these three fractions \
             at second hand."
        }
        Source::Lhomme => {
            "Lhomme, Romane, Catusse and Brauner, [arXiv:2207.04931](https://arxiv.org/abs/2207.04931)."
        }
        Source::AzarRegev => "Azar and Regev (1998), Theor. Comput. Sci. 268 (2001).",
        Source::KellererKotov => "Kellerer and Kotov, Oper. Res. Lett. 41 (2013).",
        Source::Gabay => "Gabay, Brauner and Kotov, preprints hal-00921663 and hal-00869858 (2013).",
        Source::BelowThreeHalves => {
            "Böhm, Lieskovský, Schmitt, Sgall and van Stee, \
             [arXiv:2407.08376](https://arxiv.org/abs/2407.08376)."
        }
        Source::OurSearch => {
            "This project’s game search. A separate checker has verified each strategy. These bounds are \
             above the best that we found in print. The one for nine bins confirms an unpublished result, \
             and we have not confirmed that the others are new. Three of the games are too large for a \
             browser."
        }
    }
}
