//! Two budgets, and their sum.

use super::Passage::{self, Ask, Further, Key, Show, Table, Text};
use super::frame::tenths;
use super::passage::{right, wrong};
use super::{Figure, Question, Task};
use crate::ui::learn::offline_bin::Filling;
use crate::ui::learn::{Measure, Stack, Tenths};

pub const PASSAGES: &[Passage] = &[
    Text(
        "Four offline bins hold 48, so a block of 47 proves nothing. With many blocks, the missing 1s add \
         up, and a stuck run can be well within the total size that the guarantee allows.",
    ),
    Text(
        "But the guarantee sets two **budgets**. An offline bin has a size of at most 12, and it has at most \
         *one* item over 6. Our block is over the second budget: five such items in four bins. Could we just \
         count those, and forget about size? No: other bins are full without any.",
    ),
    Table(&[
        &["", "Size, against 12 a bin", "Items over 6, against 1 a bin", "Both added"],
        &["A block of 7s", "47 − 48 = **−1**", "5 − 4 = **+1**", "**0**"],
        &["A bin of four 3.25s", "13 − 12 = **+1**", "0 − 1 = **−1**", "**0**"],
        &["A block of huge items", "48 − 48 = **0**", "4 − 4 = **0**", "**0**"],
    ]),
    Text(
        "One run can have all of these. To prove the guarantee broken we need a measure in which no part \
         falls short, however often it is repeated. Size has a −1, and so has the count. Their sum has none. \
         So let us add the two budgets up. Put a **coin** worth 1 on every item over 6. An item’s **weight** \
         is its size plus its coin.",
    ),
    Show(
        Figure::OfflineBin(
            Measure::Weight,
            Task {
                ask: "Fill one offline bin, and make it as heavy as any can be.",
                hint: "Weight has two sources. How much of each can one offline bin have?",
            },
        ),
        "",
    ),
    Text(
        "An offline bin has a size of at most 12 and at most one coin, so it weighs at most 13. For any bin, \
         write **w** for its weight minus 13. That is what it has to spare, or if negative, what it lacks. \
         The row “weight w” in the pictures shows this difference.",
    ),
    Ask(Question {
        ask: "One of our bins holds a 4.5 and a 7. What is its w?",
        answers: &[
            wrong("−1.5", "That is 11.5 − 13. But the 7 is over 6, so it carries a coin."),
            right("−0.5", "A size of 11.5 and one coin weigh 12.5, which is 0.5 less than 13."),
            wrong(
                "+0.5",
                "That would take two coins, or a budget of 12. The 4.5 has no coin, and the budget is 13.",
            ),
            wrong(
                "+12.5",
                "That is the weight, 11.5 + 1. For w, compare it with what an offline bin can weigh.",
            ),
        ],
    }),
    Key(
        "Offline, no bin has w above 0. And moving items between bins does not change the sum of w. So **if \
         w adds up to more than 0 over our bins, with the stuck item, the guarantee was broken.**",
    ),
    Text(
        "Such a run is over budget in size or in coins, and weight proves it without having to know which. \
         So from here on, weight is the second budget, in place of the count.",
    ),
    Text(
        "Now everything falls into place. The block of the last section weighs more than 47 + 5 = 52 = 4 × \
         13, so its w is positive. (At 46.5, without the medium class, it would not be.) A bin is complete \
         at 13, or at 12 with a coin, because that is just when its w reaches 0. And the ratio of three is \
         no longer a compromise:",
    ),
    Show(
        Figure::Floods(Measure::Weight),
        "The two floods again, now by weight. With this coin, only at three regular bins is neither line \
         below 0.",
    ),
    Text(
        "Why a coin of just 1? Huge items force at least three regular bins on us, and then the 7s leave a \
         block 1 short. So no smaller coin will do. With a coin of 2, four regular bins would survive both \
         floods too. But an offline bin could then weigh 14, so every bin without a coin would lack 1 more. \
         Three bins and a coin of 1 are the least that work, and we claim nothing for other pairs.",
    ),
    Further(
        "Explore [a stuck run that is within the size budget](#bins=20&items=4.01x16,7x25): 239.16 of 240.",
    ),
];

pub const STILL_EMPTY: &str = "The bin is empty. It takes any items that add up to at most 12.";
pub const EMPTY_IT: &str = "Empty the bin";

pub fn add(size: Tenths) -> String {
    format!("Add {}", tenths(size))
}

pub fn no_room(bin: &Stack, size: Tenths) -> String {
    let (held, sum) = (tenths(bin.size()), tenths(bin.size() + size));
    format!("{held} + {} = {sum}, and an offline bin holds only 12.", tenths(size))
}

pub fn reply(filling: &Filling) -> String {
    let (bin, is_most) = (&filling.bin, filling.is_at_most());
    let coin = if bin.total(Measure::Count) > 0 { "one coin" } else { "no coin" };
    let verdict = if is_most {
        "Nothing is heavier: a second coin would need a size over 12."
    } else {
        "A bin can be heavier."
    };
    format!(
        "A size of {} and {coin} weigh **{}**. {verdict}",
        tenths(bin.size()),
        tenths(bin.total(Measure::Weight))
    )
}
