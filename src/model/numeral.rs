//! Reading a number from text: `4`, `4.5`, `9/2` or `1e-3`.

use std::str::FromStr;

use super::{Error, Fault, Flaw, Number};

/// The least value with more digits than a [`Number`] holds.
const FULL: i128 = 10i128.pow(Number::DIGITS);

/// What a text says, as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeral {
    pub value: Number,
    /// The text has more digits than a [`Number`] holds, so the rest was cut off. The last digit is then never 0,
    /// which keeps the value on the same side of zero, of a capacity and of a class boundary.
    pub rounded: bool,
}

pub fn read_number(text: &str) -> Result<Numeral, Flaw> {
    if let Some(value) = read_plain(text) {
        return Ok(Numeral { value, rounded: false });
    }
    let Some((top, bottom)) = text.split_once('/') else {
        return read_decimal(text);
    };
    if top.len().max(bottom.len()) > Number::DIGITS as usize && is_whole(top) && is_whole(bottom) {
        return read_long_fraction(top, bottom);
    }
    let (top, bottom) = (read_decimal(top)?, read_decimal(bottom)?);
    if bottom.value.numerator() == 0 {
        return Err(Flaw::DividesByZero);
    }
    // A quotient of rounded terms could be far off.
    if top.rounded || bottom.rounded {
        return Err(Flaw::TooFine);
    }
    let term =
        |a: i128, b: i128| a.checked_mul(b).filter(|term| term.unsigned_abs() <= Number::MAX_TERM as u128);
    let numerator = term(top.value.numerator(), bottom.value.denominator()).ok_or(Flaw::TooFine)?;
    let denominator = term(top.value.denominator(), bottom.value.numerator()).ok_or(Flaw::TooFine)?;
    Ok(Numeral { value: Number::ratio(numerator, denominator), rounded: false })
}

fn is_whole(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The terms of a fraction may be too long for a [`Number`] although its value is small. Cancelling may mend that.
fn read_long_fraction(top: &str, bottom: &str) -> Result<Numeral, Flaw> {
    let digits = |term: &str| term.trim_start_matches('0').len();
    let flaw =
        if digits(top) > digits(bottom) + Number::DIGITS as usize { Flaw::TooLarge } else { Flaw::TooFine };
    match (top.parse::<i128>(), bottom.parse::<i128>()) {
        (_, Ok(0)) => Err(Flaw::DividesByZero),
        (Ok(top), Ok(bottom)) if top.max(bottom) / num_integer::gcd(top, bottom) <= Number::MAX_TERM => {
            let divisor = num_integer::gcd(top, bottom);
            Ok(Numeral { value: Number::ratio(top / divisor, bottom / divisor), rounded: false })
        }
        _ => Err(flaw),
    }
}

/// The usual case, in 64 bits: up to 19 digits, perhaps with a point, and nothing else.
fn read_plain(text: &str) -> Option<Number> {
    let (mut value, mut digits, mut point) = (0, 0, None);
    for byte in text.bytes() {
        match byte {
            b'0'..=b'9' if digits < 19 => (value, digits) = (10 * value + u64::from(byte - b'0'), digits + 1),
            b'.' if point.is_none() => point = Some(digits),
            _ => return None,
        }
    }
    (digits > 0).then(|| Number::of_digits(value, digits - point.unwrap_or(digits)))
}

fn read_decimal(text: &str) -> Result<Numeral, Flaw> {
    let (sign, text) = split_sign(text.trim());
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (exponent_sign, exponent) = split_sign(exponent);
    let digits = || whole.bytes().chain(fraction.bytes());
    if digits().next().is_none()
        || exponent.is_empty()
        || !digits().chain(exponent.bytes()).all(|b| b.is_ascii_digit())
    {
        return Err(Flaw::NotANumber);
    }
    let exponent = exponent_sign * i64::from(exponent.parse().unwrap_or(u32::MAX));

    // `value` times ten to the `power` is what has been read; `place` is the power of the next digit.
    let (mut value, mut power, mut rounded) = (0i128, 0, false);
    let mut place = whole.len() as i64 + exponent;
    for digit in digits().map(|byte| i128::from(byte - b'0')) {
        place -= 1;
        let has_room = value < if place >= 0 { FULL } else { FULL / 10 };
        if has_room && place >= -i64::from(Number::DIGITS) {
            (value, power) = (10 * value + digit, place);
        } else {
            rounded |= digit > 0;
        }
    }
    if value == 0 {
        power = if rounded { -i64::from(Number::DIGITS) } else { 0 };
    }
    value += i128::from(rounded && value % 10 == 0);
    let shift =
        u32::try_from(power.abs()).ok().and_then(|power| 10i128.checked_pow(power)).ok_or(Flaw::TooLarge)?;
    let (value, denominator) = if power < 0 { (value, shift) } else { (value.saturating_mul(shift), 1) };
    if value > Number::MAX_TERM {
        return Err(Flaw::TooLarge);
    }
    Ok(Numeral { value: Number::ratio(i128::from(sign) * value, denominator), rounded })
}

fn split_sign(text: &str) -> (i64, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    }
}

impl Number {
    /// Reads a number exactly or not at all. An error begins with `subject`.
    pub(crate) fn read_exact(subject: &str, text: &str) -> Result<Self, Error> {
        let exact =
            read_number(text).and_then(|read| if read.rounded { Err(Flaw::TooFine) } else { Ok(read.value) });
        exact.map_err(|flaw| Fault::Number { subject: subject.into(), text: text.into(), flaw }.into())
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read_exact("The text", text)
    }
}
