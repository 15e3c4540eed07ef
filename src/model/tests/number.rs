//! Tests how numbers are read, written and converted to floats.

use fastrand::Rng;

use super::{just_over, number};
use crate::model::{Number, read_number};

fn refusal(text: &str) -> String {
    text.parse::<Number>().expect_err(text).to_string()
}

/// A whole number from 1 to the largest term, of any length.
fn term(random: &mut Rng) -> i128 {
    let digits = random.u32(0..=Number::DIGITS + 1);
    random.i128(1..=10i128.pow(digits))
}

#[test]
fn every_spelling_is_read_exactly() {
    let spellings: [(&[&str], _); 8] = [
        (&["4", "+4", " 4 ", "004", "4.", "4.000", "8/2", "4e0", "0.4E+1", "400e-2"], (4, 1)),
        (&["4.5", "9/2", "9 / 2", "45e-1", "2.25/0.5", "-9/-2", "4.500000000000000000e+00"], (9, 2)),
        (&["1e-3", "1E-03", ".001", "1/1000", "1/1e3", "1e−3"], (1, 1000)),
        (&["-0.5", "−1/2", "1/-2"], (-1, 2)),
        (&["0", "-0", "0.0", "0/5", "0e99999999999999999999", "0e-99999999999999999999"], (0, 1)),
        (&["0.30000000000000004"], (7_500_000_000_000_001, 25_000_000_000_000_000)),
        (&["1e-36"], (1, 10i128.pow(36))),
        (&["1e37"], (10i128.pow(37), 1)),
    ];
    for (texts, terms) in spellings {
        for text in texts {
            assert_eq!((number(text).numerator(), number(text).denominator()), terms, "{text}");
        }
    }
}

#[test]
fn what_is_not_a_number_is_refused_by_name() {
    let texts =
        "|.|-|e|e5|1e|1e+|1e1.5|1e2e3|1.2.3|--1|+-1|1/|/2|1/2/3|1 2|1,5|1_000|0x10|NaN|inf|½|４|4kg|\0";
    for text in texts.split('|') {
        assert!(refusal(text).starts_with(&format!("The text “{text}” is not a number.")), "{text}");
    }
    assert_eq!(refusal("1/0.0"), "The text “1/0.0” divides by zero.");
}

#[test]
fn absurd_exponents_and_lengths_get_a_short_answer() {
    let zeros = "0".repeat(100_000);
    let nines = "9".repeat(100_000);
    for text in ["1e38", "1e400", "-1e4294967295", "1e4294967296", &format!("1e{nines}"), &nines] {
        assert!(refusal(text).ends_with("is too large.") && refusal(text).len() < 100, "{}", refusal(text));
    }
    for text in ["1e-37", "1e-400", &format!("1e-{nines}"), &format!("0.{nines}"), "1e30/1e-30"] {
        assert!(refusal(text).ends_with("has too many digits.") && refusal(text).len() < 100);
    }
    for one in [format!("{zeros}1.{zeros}"), format!("1{zeros}e-100000"), format!(".{zeros}1e{zeros}100001")]
    {
        assert_eq!(number(&one), 1.into());
    }
}

#[test]
fn cutting_digits_off_never_lands_on_a_round_number() {
    let cut = |text: &str| read_number(text).ok().filter(|read| read.rounded).unwrap().value;
    assert_eq!(cut("1e-400"), number("1e-36"));
    assert_eq!(cut("-1e-400"), number("-1e-36"));
    assert_eq!(cut(&just_over(6, 50)), number(&just_over(6, 35)));
    assert_eq!(cut(&format!("5.{}", "9".repeat(50))), number(&format!("5.{}", "9".repeat(35))));
}

#[test]
fn a_fraction_is_exact_or_refused() {
    for text in ["1e-50/1e-40", "1/1e-50", "1e-50/3"] {
        assert_eq!(read_number(text), Err(crate::model::Flaw::TooFine), "{text}");
    }
}

#[test]
fn output_of_python_and_spreadsheets_is_exact() {
    let mut random = Rng::with_seed(1);
    for _ in 0..5000 {
        let float = (1.0 + random.f64()) * 10f64.powi(random.i32(-17..30));
        for text in
            [format!("{float}"), format!("{float:e}"), format!("{float:.16E}"), format!("{float:.18e}")]
        {
            assert_eq!(number(&text).to_f64(), float, "{text}");
        }
    }
}

#[test]
fn to_f64_is_the_nearest_float() {
    let mut random = Rng::with_seed(2);
    // These numbers lie halfway between two floats, or very close to halfway.
    let ties =
        ["9007199254740993", "9007199254740993.00000000000000000001", "-9007199254740994.99999999999999"];
    let drawn = (0..5000).map(|_| format!("{}e-{}", term(&mut random) / 10, random.u32(0..=36)));
    for text in drawn.chain(ties.map(String::from)) {
        assert_eq!(number(&text).to_f64(), text.parse::<f64>().unwrap(), "{text}");
    }
    assert_eq!(number("-12/7").to_f64(), -12.0 / 7.0);
}

#[test]
fn a_number_displays_as_a_decimal_where_one_is_exact() {
    for (text, shown) in
        [("8/2", "4"), ("9/2", "4.5"), ("1e-3", "0.001"), ("-1/8", "-0.125"), ("-2/6", "-1/3")]
    {
        assert_eq!(number(text).to_string(), shown);
    }
    assert_eq!(Number::ratio(1, 1 << 40).to_string(), "1/1099511627776");
    assert_eq!(format!("{:+} {:+} {:>5}", number("4.5"), number("-1/3"), number("0")), "+4.5 -1/3     0");
}

#[test]
fn spelling_is_the_same_on_both_sides_of_64_bits() {
    let short = 10i128.pow(18);
    let nines = "9".repeat(18);
    for (numerator, denominator, shown) in [
        (short - 1, 1, nines.clone()),
        (short - 1, short, format!("0.{nines}")),
        (short + 1, short, "1.000000000000000001".into()),
        (1, 10 * short, "0.0000000000000000001".into()),
        (short - 1, 1 << 18, "3814697265624.999996185302734375".into()),
        (1, 1 << 19, "0.0000019073486328125".into()),
        (u64::MAX.into(), 15, "1229782938247303441".into()),
        (1 << 64, 6, "9223372036854775808/3".into()),
    ] {
        assert_eq!(Number::ratio(numerator, denominator).to_string(), shown);
    }
}

#[test]
fn what_is_displayed_reads_back() {
    let mut random = Rng::with_seed(3);
    for _ in 0..20_000 {
        let decimal = 2i128.pow(random.u32(0..=37)) * 5i128.pow(random.u32(0..=37));
        let denominator = if random.bool() { decimal } else { term(&mut random) };
        let value = Number::ratio(term(&mut random) * random.choice([1, -1]).unwrap(), denominator);
        assert_eq!(number(&value.to_string()), value);
    }
}

#[test]
fn no_text_panics() {
    let pieces =
        ["0", "1", "7", "999999999999999999", "000000000000", ".", "e", "e-", "-", "/", "36", " ", "−"];
    let mut random = Rng::with_seed(4);
    let mut accepted = 0;
    for _ in 0..50_000 {
        let text: String = (0..random.usize(1..9)).map(|_| random.choice(pieces).unwrap()).collect();
        if let Ok(read) = read_number(&text) {
            assert_eq!(number(&read.value.to_string()), read.value, "{text}");
            accepted += 1;
        }
    }
    assert!((5000..45_000).contains(&accepted), "{accepted}");
}

#[test]
fn a_short_float_is_the_number_that_it_is_spelt_as() {
    let mut random = Rng::with_seed(15);
    let mut short = 0;
    for _ in 0..20_000 {
        let digits = random.u64(..10u64.pow(18)) / 10u64.pow(random.u32(..18));
        let float: f64 = format!("{digits}e-{}", random.u8(..20)).parse().unwrap();
        if let Some(number) = Number::of_short_float(float) {
            assert_eq!(Ok(number), float.to_string().parse(), "{float}");
            short += 1;
        }
    }
    assert!(short > 10_000, "{short}");
    assert_eq!([0.1 + 0.2, -1.0, f64::NAN, f64::INFINITY, 1e-300].map(Number::of_short_float), [None; 5]);
}

/// A sign keeps a text off the fast path, so this compares the fast path with the general one.
#[test]
fn a_plain_decimal_reads_as_it_does_with_a_sign() {
    let mut random = Rng::with_seed(19);
    for _ in 0..20_000 {
        let length = random.usize(..23);
        let text: String =
            (0..length).map(|_| random.choice(b"0000123455556789.").map(|&b| b as char).unwrap()).collect();
        assert_eq!(read_number(&text), read_number(&format!("+{text}")), "{text}");
    }
}
