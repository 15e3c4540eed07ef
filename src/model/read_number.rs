//! Reads a number from text such as `4`, `4.5`, `9/2` or `1e-3`. No float is involved, so the result is exact.

use std::str::FromStr;

use super::{Error, Flaw, InvalidInput, Number};

/// The least whole number with more than [`Number::DIGITS`] digits.
const TOO_MANY_DIGITS: i128 = 10i128.pow(Number::DIGITS);
/// The smallest step that a decimal can hold is ten to this power.
const LOWEST_POWER: i64 = -(Number::DIGITS as i64);
/// Any whole number of this many digits fits into a `u64`.
const DIGITS_IN_64_BITS: u32 = 19;

/// A number that was read from text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumberFromText {
    pub value: Number,
    /// The text had more digits than a [`Number`] holds, so the rest was cut off. The last digit that is kept is then
    /// never 0. That keeps a size such as 6.00…01 above 6, and so in its class.
    pub rounded: bool,
}

impl NumberFromText {
    fn exact(value: Number) -> Self {
        Self { value, rounded: false }
    }
}

/// Reads a decimal or a fraction. A decimal with too many digits is rounded, but a fraction is exact or refused.
pub fn read_number(text: &str) -> Result<NumberFromText, Flaw> {
    if let Some(value) = read_short_decimal(text) {
        return Ok(NumberFromText::exact(value));
    }
    let Some((top, bottom)) = text.split_once('/') else {
        return read_decimal(text);
    };
    let has_long_term = top.len().max(bottom.len()) > Number::DIGITS as usize;
    let fraction = if has_long_term && is_whole(top) && is_whole(bottom) {
        read_long_fraction(top, bottom)
    } else {
        read_fraction(top, bottom)
    };
    fraction.map(NumberFromText::exact)
}

/// Reads the usual number quickly, in 64 bits. The text must be a few digits, perhaps with a point, and nothing else.
fn read_short_decimal(text: &str) -> Option<Number> {
    let mut digits = 0;
    let mut digit_count = 0;
    let mut digits_before_point = None;
    for byte in text.bytes() {
        match byte {
            b'0'..=b'9' if digit_count < DIGITS_IN_64_BITS => {
                digits = 10 * digits + u64::from(byte - b'0');
                digit_count += 1;
            }
            b'.' if digits_before_point.is_none() => digits_before_point = Some(digit_count),
            _ => return None,
        }
    }
    let places = digit_count - digits_before_point.unwrap_or(digit_count);
    (digit_count > 0).then(|| Number::of_digits(digits, places))
}

/// Reads a fraction whose terms are decimals, such as `9/2` or `2.25/0.5`.
fn read_fraction(top: &str, bottom: &str) -> Result<Number, Flaw> {
    let top = read_decimal(top)?;
    let bottom = read_decimal(bottom)?;
    if bottom.value.numerator() == 0 {
        return Err(Flaw::DividesByZero);
    }
    // A quotient of rounded terms could be far off.
    if top.rounded || bottom.rounded {
        return Err(Flaw::TooFine);
    }
    let numerator = product_within_limit(top.value.numerator(), bottom.value.denominator())?;
    let denominator = product_within_limit(top.value.denominator(), bottom.value.numerator())?;
    Ok(Number::ratio(numerator, denominator))
}

fn product_within_limit(a: i128, b: i128) -> Result<i128, Flaw> {
    a.checked_mul(b).filter(|product| product.unsigned_abs() <= Number::MAX_TERM as u128).ok_or(Flaw::TooFine)
}

/// Reads a fraction of two whole numbers, of which one has too many digits. Cancelling may make both short enough.
fn read_long_fraction(top: &str, bottom: &str) -> Result<Number, Flaw> {
    match (top.parse::<i128>(), bottom.parse::<i128>()) {
        (_, Ok(0)) => return Err(Flaw::DividesByZero),
        (Ok(numerator), Ok(denominator)) => {
            let divisor = num_integer::gcd(numerator, denominator);
            if numerator.max(denominator) / divisor <= Number::MAX_TERM {
                return Ok(Number::ratio(numerator / divisor, denominator / divisor));
            }
        }
        _ => {}
    }
    let digit_count = |term: &str| term.trim_start_matches('0').len();
    let is_too_large = digit_count(top) > digit_count(bottom) + Number::DIGITS as usize;
    Err(if is_too_large { Flaw::TooLarge } else { Flaw::TooFine })
}

/// Reads a decimal of any length, which may have a sign and an exponent.
fn read_decimal(text: &str) -> Result<NumberFromText, Flaw> {
    let decimal = DecimalText::split(text).ok_or(Flaw::NotANumber)?;
    let KeptDigits { digits, power, rounded } = decimal.leading_digits();

    let power_of_ten =
        u32::try_from(power.abs()).ok().and_then(|power| 10i128.checked_pow(power)).ok_or(Flaw::TooLarge)?;
    let numerator = if power < 0 { digits } else { digits.saturating_mul(power_of_ten) };
    let denominator = if power < 0 { power_of_ten } else { 1 };
    if numerator > Number::MAX_TERM {
        return Err(Flaw::TooLarge);
    }
    Ok(NumberFromText { value: Number::ratio(i128::from(decimal.sign) * numerator, denominator), rounded })
}

/// The parts of a decimal. For `-12.5e3` they are -1, `12`, `5` and 3.
struct DecimalText<'a> {
    sign: i64,
    before_point: &'a str,
    after_point: &'a str,
    exponent: i64,
}

/// A decimal as `digits` times ten to the `power`.
struct KeptDigits {
    digits: i128,
    power: i64,
    /// Whether any digit other than 0 was cut off.
    rounded: bool,
}

impl<'a> DecimalText<'a> {
    /// Returns `None` if the text is not a decimal.
    fn split(text: &'a str) -> Option<Self> {
        let (sign, text) = split_sign(text.trim());
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (before_point, after_point) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let (exponent_sign, exponent) = split_sign(exponent);

        let has_a_digit = !before_point.is_empty() || !after_point.is_empty();
        if !(has_a_digit
            && has_only_digits(before_point)
            && has_only_digits(after_point)
            && is_whole(exponent))
        {
            return None;
        }
        // An exponent that overflows is far outside the limits either way.
        let exponent = exponent_sign * i64::from(exponent.parse().unwrap_or(u32::MAX));
        Some(Self { sign, before_point, after_point, exponent })
    }

    /// Keeps as many digits from the left as a [`Number`] holds.
    fn leading_digits(&self) -> KeptDigits {
        let mut kept = KeptDigits { digits: 0, power: 0, rounded: false };
        let mut power_of_digit = self.before_point.len() as i64 + self.exponent;
        for byte in self.before_point.bytes().chain(self.after_point.bytes()) {
            let digit = i128::from(byte - b'0');
            power_of_digit -= 1;
            // A whole number may have one digit more than a decimal with a fractional part.
            let full_from = if power_of_digit >= 0 { TOO_MANY_DIGITS } else { TOO_MANY_DIGITS / 10 };
            if kept.digits < full_from && power_of_digit >= LOWEST_POWER {
                kept.digits = 10 * kept.digits + digit;
                kept.power = power_of_digit;
            } else if digit > 0 {
                kept.rounded = true;
            }
        }
        if kept.digits == 0 {
            // Zero is zero whatever its exponent is. A number that is too small to hold becomes the smallest step.
            kept.power = if kept.rounded { LOWEST_POWER } else { 0 };
        }
        if kept.rounded && kept.digits % 10 == 0 {
            kept.digits += 1;
        }
        kept
    }
}

/// Takes a sign off the front of a text, and returns it as 1 or -1. The typographic minus counts too.
fn split_sign(text: &str) -> (i64, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn has_only_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_whole(text: &str) -> bool {
    !text.is_empty() && has_only_digits(text)
}

impl Number {
    /// Reads a number, and refuses one that would have to be rounded. The message of an error begins with
    /// `subject`, such as "The capacity".
    pub(crate) fn read_exact(subject: &str, text: &str) -> Result<Self, Error> {
        let flaw = match read_number(text) {
            Ok(NumberFromText { value, rounded: false }) => return Ok(value),
            Ok(NumberFromText { rounded: true, .. }) => Flaw::TooFine,
            Err(flaw) => flaw,
        };
        Err(InvalidInput::Number { subject: subject.into(), text: text.into(), flaw }.into())
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read_exact("The text", text)
    }
}
