//! A program that uses the whole public API of version 0.1.0. Every release must run it, so only add to it.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::time::Duration;

use binstretch::{
    BinType, Budget, Decision, Error, Exit, Failure, Game, Instance, Number, Packer, Packing, Parsed, Part,
    Phase, Rule, Verdict, Winner, check_guarantee, pack, parse, solve_game,
};

/// What every public type can do.
fn plain<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(value: T) -> T {
    value
}

fn comparable<T: Clone + Debug + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(value: T) -> T {
    assert_eq!(value, plain(value.clone()));
    value
}

fn words(values: impl ExactSizeIterator<Item = impl Display>) -> String {
    values.map(|value| value.to_string()).collect::<Vec<_>>().join(" ")
}

/// The names of an enum's values, which are given in the order of their declaration. The `match` compiles only
/// while there is no other value.
macro_rules! names {
    ($type:ident: $($value:ident),*) => {{
        fn key<T: Copy + Eq + Hash>(value: T) -> T {
            value
        }
        let all = [$($type::$value),*].map(key).map(comparable);
        assert!(all.iter().enumerate().all(|(place, &value)| match value {
            $($type::$value)|* => value as usize == place,
        }));
        words(all.into_iter().map($type::name))
    }};
}

#[test]
fn names() {
    assert_eq!(names!(Phase: First, SecondHuge, SecondRegular), "first second-huge second-regular");
    assert_eq!(names!(Budget: Size, Weight, Value), "size weight value");
    assert_eq!(
        names!(BinType: Empty, Complete, HugeItem, LargeItem, MediumItem, Tiny, Regular),
        "empty complete huge-item large-item medium-item tiny regular"
    );
    assert_eq!(
        names!(Rule: RegularToHugeItem, RegularToRegular, RegularToTiny, MediumToMediumItem, LargeToLargeItem,
            HugeToRegular, HugeToTiny, ToEmpty, FirstFit, HugeFromEnd, OtherFromStart),
        "1.3 1.4 1.5 1.6 1.7 1.9 1.10 1.11 2h.2 2r.2 2r.3"
    );
    assert_eq!(
        names!(Exit: SmallItem, HugePhase, Lemma2_8, NoCriticalBin, Lemma2_11, SpecialInD, Main),
        "small-item huge-phase lemma-2.8 no-critical-bin lemma-2.11 special-in-D main"
    );
    assert_eq!(Exit::SmallItem.max(Exit::Main), Exit::Main);
}

#[test]
fn numbers_and_instances() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let half: Number = comparable("9/2".parse()?);
    assert_eq!((half.numerator(), half.denominator(), half.to_f64()), (9i128, 2i128, 4.5));
    assert_eq!(format!("{half:+} {}", half.max(Number::from(5))), "+4.5 5");

    let instance = comparable(Instance::new(3usize, 12.into(), [half, half, 7.into()])?);
    assert_eq!(instance, Instance::from_list(3, 12.into(), "4.5x2,7")?);
    assert_eq!((instance.bins(), instance.capacity(), instance.rounding_notice()), (3, 12.into(), None));
    assert_eq!(words(instance.items()), "4.5 4.5 7");
    assert!(Instance::from_list(1, 12.into(), "1,1e-50x3")?.rounding_notice().is_some());
    Ok(())
}

#[test]
fn errors() {
    let errors: [Error; 6] = [
        "x".parse::<Number>().unwrap_err(),
        Instance::new(0, 12.into(), []).unwrap_err(),
        Instance::from_list(1, 12.into(), "1,13").unwrap_err(),
        Packer::new(1, 0.into()).unwrap_err(),
        Game::new(2, 0, 4).unwrap_err(),
        parse("").unwrap_err(),
    ];
    // A message names what it refuses. Its wording may change.
    for (error, named) in errors.into_iter().zip(["x", "bins", "13", "capacity", "capacity", "file"]) {
        assert!(comparable(error).to_string().contains(named), "{named}");
    }
}

#[test]
fn packing() -> Result<(), Error> {
    let packing: Packing = plain(pack(&Instance::from_list(4, 12.into(), "6x3,12,3.5")?));
    assert_eq!((packing.phase(), packing.second_phase_from()), (Phase::SecondRegular, Some(3)));
    assert_eq!(words(packing.placements()), "0 1 2 2 3");
    assert_eq!(words(packing.rules().map(Rule::name)), "1.11 1.11 1.11 2r.2 2r.3");
    assert_eq!(words(packing.types().map(BinType::name)), "regular regular regular empty");
    assert_eq!(words(packing.loads()), "6 6 18 3.5");
    assert_eq!(words(packing.weights()), "-7 -7 6 -9.5");
    assert_eq!(words(packing.values()), "-3 -3 0 -2");
    assert_eq!((packing.list(), packing.blocks()), (vec![3, 0, 1, 2], vec![vec![3], vec![0, 1, 2]]));
    assert!(packing.failed_item().is_none() && packing.failure().is_none());

    let mut packer = plain(Packer::new(1, 12.into())?);
    let decision: Decision = comparable(packer.place(12.into())?.unwrap());
    assert_eq!((decision.bin(), decision.rule()), (0, Rule::ToEmpty));
    assert_eq!(packer.place(12.into())?, None);
    assert_eq!((packer.packing().failed_item(), packer.rounded()), (Some(1), 0));
    Ok(())
}

#[test]
fn failure() -> Result<(), Error> {
    let packing = pack(&Instance::from_list(20, 12.into(), "4.01x16,7x25")?);
    let failure: Failure<'_> = plain(packing.failure().unwrap());
    assert_eq!(
        (failure.exit(), failure.critical_bin(), failure.final_bin()),
        (Exit::Main, Some(15), Some(14))
    );
    let excess = [Budget::Size, Budget::Weight, Budget::Value].map(|budget| failure.excess(budget));
    assert_eq!(words(excess.into_iter()), "-0.84 4.16 -10");
    let parts = [Part::C, Part::D, Part::F].map(|part| match comparable(part) {
        Part::C | Part::D | Part::F => failure.part(part).unwrap(),
    });
    assert_eq!(parts.each_ref().map(|(bins, _)| bins.len()), [1, 16, 3]);
    assert_eq!(words(parts.iter().map(|(_, weight)| weight)), "-0.99 0.12 5.03");
    Ok(())
}

#[test]
fn files() -> Result<(), Error> {
    let parsed: Parsed = comparable(parse(r#"{"bins": 2, "capacity": 10, "items": [4.5, "9/7"]}"#)?);
    assert_eq!((parsed.bins(), parsed.capacity()), (Some(2), Some(10.into())));
    assert_eq!((words(parsed.items()), parsed.notices()), ("4.5 9/7".into(), &[] as &[String]));
    assert_eq!(words(parse(b"4.5\n7\n")?.items()), "4.5 7");
    assert_eq!(Parsed::default().items().len(), 0);
    Ok(())
}

#[test]
fn searches() -> Result<(), Error> {
    let check = |items| -> Result<_, Error> {
        Ok(match comparable(check_guarantee(&Instance::from_list(1, 12.into(), items)?, Duration::MAX)) {
            Verdict::Yes(bins) => words(bins.into_iter()),
            Verdict::No(reason) => reason,
            Verdict::Unknown => "unknown".into(),
        })
    };
    assert_eq!(check("5,7")?, "0 0");
    assert!(check("6,7")?.contains("13"));
    assert_eq!(check("12,1e-50")?, "unknown");

    let game = comparable(Game::new(2usize, 3u32, 4u32)?);
    let winners = [game, Game::new(2, 3, 5)?].map(|game| match comparable(solve_game(game, Duration::MAX)) {
        Some(Winner::Adversary) => "adversary",
        Some(Winner::Algorithm) => "algorithm",
        None => "unknown",
    });
    assert_eq!((game.bins(), game.capacity(), game.target(), winners), (2, 3, 4, ["adversary", "algorithm"]));
    Ok(())
}
