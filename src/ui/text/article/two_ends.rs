//! Why the sum of w is positive: the reasons for −6, +1 and +5.

use super::Passage::{self, Ask, Explain, Heading, Key, Show, Steps, Table, Text};
use super::passage::{right, wrong};
use super::{Figure, Question};
use crate::model::Scale;
use crate::online::Bin;
use crate::online::proof::Part;
use crate::ui::learn::Measure;
use crate::ui::learn::runs::{EMPTY_CRITICAL_BIN, LIGHT_FRONT, SEVENS};
use crate::ui::text::numbers::readable;

pub const PASSAGES: &[Passage] = &[
    Text(
        "We want the sum of w to be positive. Complete bins lack no weight, and nor do the blocks that we \
         have just weighed. But a block may spare next to nothing, so the blocks cannot pay for other bins. \
         We shall see that they need not. Taken part by part, **only the front of the list lacks weight, and \
         its loss does not grow with the number of bins.** So one overfull bin at the other end can make up \
         for it.",
    ),
    Text(
        "Any huge items have filled the list from the back. Call the last bin *without* one the **final \
         bin**. We count the stuck item into it, though it does not fit: in this section, the final bin is \
         the one under the item that “fits nowhere”. The critical bin and the final bin cut the list in three.",
    ),
    Explain(
        Figure::Parts(SEVENS),
        &[
            "[The front](places:0-1) runs up to the critical bin, and includes it. Here it is a single bin.",
            "[The middle](places:1-8) follows, with the rest of that bin’s block and any number of whole \
             blocks.",
            "[The end](places:8-11) is the block of [the final bin](places:10-11), and all that follows it.",
        ],
    ),
    Text(
        "The bars show each bin’s w, and the line under them adds it up from left to right. It dips along \
         the regular bins, recovers at each empty one, and ends above 0. (So short a run is over budget in \
         size too. [With five more blocks](#bins=31&items=4.1x24,7x39) it is not.)",
    ),
    Text(
        "The line takes other paths on other runs. But it always ends above 0 in the **main case**, which is \
         when the list can be cut like this. That takes three things. [The theorem](#lesson=theorem) deals \
         with the runs that lack one.",
    ),
    Steps(&[
        "There is a critical bin, and a block with a final bin. Otherwise there is nothing to cut at.",
        "The critical bin stands before that block, and at least three places before the final bin. \
         Otherwise so few bins are short that size alone settles the run.",
        "No special bin comes after the critical bin. Otherwise the middle would not be made of blocks.",
    ]),
    Text(
        "Then each part has a bound that depends neither on the sizes nor on the number of bins. For now, \
         let the critical bin be a regular one.",
    ),
    Steps(&[
        "**The front lacks at most 6:** 4 in the critical bin, and 1 each in at most two bins before it.",
        "**The middle spares at least 1.** No whole block lacks weight. And in the rest of the critical \
         bin’s block, the empty bin has fewer regular bins to pay for.",
        "**The end spares more than 5.** The stuck item brings an extra coin, and takes the final bin 6 past \
         full. More than 4 of that is left after paying for the end’s other bins.",
    ]),
    Text(
        "To prove these three lines, we need one more fact. **Every bin before the final bin holds more than \
         9, and has no huge item:**",
    ),
    Steps(&[
        "The final bin has a new item. Otherwise it would still be low, and take the stuck one.",
        "That item is not huge. So it is at most 9, came from the start, and fitted no earlier bin. Each of \
         those held more than 18 − 9 = 9.",
        "Suppose that a huge item sat in an earlier bin. Coming from the back, it tried the final bin \
         first, so that had its new item already. But then the earlier bins held over 9, and had no room for \
         an item over 9.",
    ]),
    Heading("The front lacks at most 6"),
    Text(
        "The critical bin stands before the final bin, so it holds more than 9. Against 13, it **lacks less \
         than 4**. Every bin before it holds more than 12. Such a bin lacks weight only if it is under 13 \
         and has no coin, and then it lacks less than 1. Call it *light*. There are **at most two light \
         bins**:",
    ),
    Steps(&[
        "A light bin holds between 12 and 13, and has no item over 6. The first one has room for a 5, so all \
         new items after it are over 5.",
        "A later regular bin jumps over that window. It starts with at most 6, so one new item of at most 6 \
         leaves it at 12 or below. It starts with more than 3, so two new items take it past 3 + 5 + 5 = 13. \
         A later empty bin does the same: two such items make at most 12, and three make more than 15.",
        "So a second light bin must be special. Special bins begin the list, so the first is special too. \
         The large-item bin has a coin, which leaves just two: the medium-item bin and the tiny bin.",
    ]),
    Text("Together, the front lacks at most 4 + 1 + 1 = **6**."),
    Show(
        Figure::Parts(LIGHT_FRONT),
        "A bad front: [the medium-item bin](bins:0) and [the tiny bin](bins:2) stop just short of 13, and \
         [the critical bin](bins:1) holds only 9.8.",
    ),
    Heading("The middle spares at least 1"),
    Text(
        "The middle begins with the rest of the critical bin’s block. That still has the empty bin with its \
         two items, but at most two regular bins. So there is no pile of only 11: every regular bin \
         gets an item put back on it, and passes 18. An item that is left over is more than 6. For w, add \
         size and coins, and take off 13 for each bin.",
    ),
    Table(&[
        &["Regular bins left", "Size, more than", "Coins, at least", "w, more than"],
        &["two", "18 + 18", "4", "40 − 39 = **+1**"],
        &["one", "18 + 6", "3", "27 − 26 = **+1**"],
        &["none", "6 + 6", "2", "14 − 13 = **+1**"],
    ]),
    Text(
        "After that come only whole blocks. No huge item has reached them, and the final bin’s large item \
         has gone past them. So each weighs more than 47 + 5 = 4 × 13, and adds a little more.",
    ),
    Heading("The end spares more than 5"),
    Text(
        "This is the block in which the floods meet, and here the stuck item pays. Count coins and size \
         apart. The end comes after the critical bin, so its new items are over 6. Each of its bins has one, \
         and the final bin has the stuck item too. So the coins spare **1**. The size spares **more than \
         4**, by three facts that we already have:",
    ),
    Steps(&[
        "The final bin and the stuck item hold more than **18**. The stuck item alone is more than **6**.",
        "Without a huge item, a block’s first two bins hold more than **22**, as in the first step to the \
         47. Any bin before the final bin holds more than **9**.",
        "With a huge item, a regular bin holds more than **13**, and an empty one more than 9. From the back \
         they come as 13, 13, 13, 9, and so on, which is never short of 12 a bin.",
    ]),
    Text(
        "The coins are done, so a bin now needs only 12. Every bin after the final bin has a huge item, so by \
         the third fact those bins lack nothing. That leaves the block as far as the final bin. Only in the \
         last row do we need some help from the bins after it.",
    ),
    Table(&[
        &["In its block, the final bin is", "Up to there, it holds more than", "Size to spare"],
        &["the first", "18 in the final bin", "18 − 12 = **6**"],
        &["the second", "22 in the first two bins\n+ 6 for the stuck item", "28 − 24 = **4**"],
        &["the third", "22 in the first two bins\n+ 18 in the final bin", "40 − 36 = **4**"],
        &[
            "the empty bin",
            "22 in the first two bins\n+ 9 in the third\n+ 18 in the final bin",
            "49 − 48 = 1, and the next three bins spare 1 each: **4**",
        ],
    ]),
    Show(
        Figure::Meeting,
        "Each huge item moves the final bin one place to the left, and so takes us to another row of the \
         table.",
    ),
    Ask(Question {
        ask: "Another such run has a thousand blocks in its middle. What do we know about its sum of w?",
        answers: &[
            wrong(
                "It can be near −1000",
                "That holds for size, where each block can be 1 short. In weight, its fifth coin makes that \
                 up: 47 + 5 = 4 × 13.",
            ),
            wrong(
                "It is above +1000",
                "A block may spare almost nothing. With old items of 4.001 and 7s, its w is 0.003.",
            ),
            right(
                "It is above 0, perhaps not by much",
                "No block lacks weight, and there is still only one front and one end.",
            ),
            wrong(
                "Nothing, without the sizes",
                "None of the three bounds used the sizes, or the number of blocks.",
            ),
        ],
    }),
    Key(
        "The front lacks at most 6, the middle spares at least 1, and the end spares more than 5. So on such \
         a run the sum of w is **more than −6 + 1 + 5 = 0**, however long the list is.",
    ),
    Heading("If the critical bin is not regular"),
    Text(
        "It may be an empty bin, or the last special bin. Then it cuts no block, and the middle may spare \
         nothing. But the front now lacks at most 5, so the sum is still more than **−5 + 0 + 5 = 0**.",
    ),
    Explain(
        Figure::Parts(EMPTY_CRITICAL_BIN),
        &[
            "With one light bin or none, [the front](places:0-3) lacks at most 4 + 1.",
            "[Two light bins](places:0-2), as here, are the last two special bins. [The critical \
             bin](places:2-3) is then neither special nor regular, so it is an empty one. Its items are over \
             5 and not huge, so it takes two of them to pass 9. It lacks less than 3, and the front less \
             than 3 + 1 + 1.",
            "[The middle](places:3-7) and [the end](places:7-10) are counted as before, even if the first \
             block is short. If that lies in the middle, it counts like the rest of a cut block. If it holds \
             the final bin, we use the three places: the final bin is at least its third, as in the table.",
        ],
    ),
    Text(
        "That completes the main case. On other stuck runs the sum of w need not be positive. Most of them \
         are over budget in size, and some need one more budget.",
    ),
];

pub const SLIDER: &str = "Huge items";
pub const SUM: &str = "Sum of w";
pub const BOUND_OF_SUM: &str = "more than 0";

/// By the number of huge items.
const ROWS_IN_THE_PICTURE: [&str; 4] = [
    "[The first two bins](places:8-10) pass 22, and [the final bin](places:10-11) passes 18.",
    "[The first two bins](places:8-10) pass 22 without [the stuck item](item:22), which passes 6.",
    "[The final bin](places:8-9) is the first of its block, and passes 18.",
    "[The first two bins](places:4-6) pass 22, [the third](places:6-7) 9, [the final bin](places:7-8) 18, \
     and [the next three](places:8-11) 13 each.",
];

/// What the end spares when `huge` of its `bins` follow the final bin.
pub fn end_in_detail(huge: usize, bins: &[Bin], scale: Scale) -> String {
    let [size, coins, weight] =
        [Measure::Size, Measure::Count, Measure::Weight].map(|measure| readable(measure.spared(bins, scale)));
    let row = ROWS_IN_THE_PICTURE[huge];
    format!("{row} Here the end spares {size} in size and {coins} in coins: **{weight}** in weight.")
}

pub fn part(part: Part) -> &'static str {
    match part {
        Part::C => "The front",
        Part::D => "The middle",
        Part::F => "The end",
    }
}

/// The bound on a part's weight, given whether the critical bin is a regular one.
pub fn bound(part: Part, is_regular: bool) -> &'static str {
    match (part, is_regular) {
        (Part::C, true) => "at least −6",
        (Part::C, false) => "at least −5",
        (Part::D, true) => "at least +1",
        (Part::D, false) => "at least 0",
        (Part::F, _) => "more than +5",
    }
}
