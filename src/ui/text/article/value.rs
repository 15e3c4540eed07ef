//! The budget for runs that are full of huge items.

use super::Passage::{self, Key, Show, Steps, Text};
use super::frame::tenths;
use super::{Figure, Task};
use crate::model::Number;
use crate::ui::learn::offline_bin::Filling;
use crate::ui::learn::runs::VALUE_ALONE;
use crate::ui::learn::{Measure, Tenths, class_of};
use crate::ui::text::numbers::readable;

pub const PASSAGES: &[Passage] = &[
    Text(
        "All of that needed blocks. In the other second phase there are none. A huge-item bin may hold just \
         over 9, lack almost 3 in weight, and have no regular bins to make up for it. Here is such a run. It \
         is stuck, and yet it is within every budget that we have so far.",
    ),
    Show(
        Figure::Budgets(VALUE_ALONE, Measure::Weight),
        "[Four 3.25s](bins:0) complete a bin, [four 9.1s](bins:1,2,3,4) take the others, and [the 9](item:8) \
         fits nowhere.",
    ),
    Text(
        "Still, these items cannot be packed offline. Each 9.1 needs its own bin, and so does the 9. None of \
         them leaves room for a 3.25. Size and weight miss this, because they treat the room above a huge \
         item as if anything could use it.",
    ),
    Text(
        "So we count in one more way, which looks only at classes. An item’s **value**, drawn as dots called \
         *pips*, is **1** if it is medium, **2** if it is large and **3** if it is huge. Regular items count \
         for nothing.",
    ),
    Show(
        Figure::OfflineBin(
            Measure::Value,
            Task {
                ask: "How much value fits into one offline bin? Find three different ways to reach the most.",
                hint: "Each class that has a value can be the largest item in the bin.",
            },
        ),
        "",
    ),
    Text(
        "Each pip stands for more than 3 of size, so four never fit into 12. Write **v** for a bin’s value \
         minus 3. As with w, a sum of v above 0 proves that the guarantee was broken.",
    ),
    Show(
        Figure::Budgets(VALUE_ALONE, Measure::Value),
        "The same run. Under each bin are its pips, against three.",
    ),
    Text(
        "In general, let the second phase with huge-item bins be stuck on an item over 6. Suppose for now \
         that the medium-item bin has taken no regular item.",
    ),
    Steps(&[
        "Huge-item bins have their 3 pips. So do complete bins, as the first phase has only three ways to \
         complete one: a huge item, two large ones, or at least four medium ones.",
        "The large-item bin lacks at most 1 pip. The stuck item brings at least 2, so without a medium-item \
         bin we are done.",
        "The medium-item bin had no room for the stuck item. If that is large, the bin holds more than 9, \
         which takes at least 3 medium items. If it is huge, the bin holds more than 6, which takes 2. Either \
         way, bin and item have 5 pips. They spare 2, which is more than the large-item bin can lack.",
    ]),
    Text(
        "A regular item in the medium-item bin would spoil the last step, as it adds size but no pips. This \
         is why the bin is last in the list: that item, of at most 6, fitted no other bin. So all the others \
         hold more than 12. The medium-item bin itself passes 18 with the stuck item, and the run is over \
         budget in size.",
    ),
    Key(
        "**Value is for runs in which nearly every bin of the list has a huge item.** Such a bin can lack size \
         and weight, but it never lacks value.",
    ),
];

pub fn spent(spent: Number, budget: Number) -> String {
    format!("{} of {}", readable(spent), readable(budget))
}

pub fn standing(is_over: bool) -> &'static str {
    if is_over { "over budget" } else { "within budget" }
}

pub fn with_pips(size: Tenths) -> String {
    format!("{} {}", tenths(size), "●".repeat(class_of(size).value().into()))
}

pub fn reply(filling: &Filling) -> String {
    let verdict = match filling.is_at_most() {
        false => "A bin can have more.".to_owned(),
        true if !filling.is_solved() => {
            format!("That is the most. You have found {} of 3 ways.", filling.ways.len())
        }
        true => "You have found all three: one huge item, a large and a medium one, or three medium ones."
            .to_owned(),
    };
    format!("This bin has a value of **{}**. {verdict}", tenths(filling.bin.total(Measure::Value)))
}
