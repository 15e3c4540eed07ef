//! The sentences of the Share dialog, and of what it makes.

use crate::model::Instance;
use crate::ui::picture::Scene;
use crate::ui::run::text::steps::sum;
use crate::ui::words::numbers::{Units, counted, readable};

pub const NOTE_EXAMPLE: &str = "A caption or a task, such as: Which item breaks the guarantee?";
pub const ELEMENT_FALLBACK: &str =
    "Loading the demo… If this stays, embed.js is missing, or its server does not allow CORS.";
pub const WHOLE_ARTICLE: &str = "This is the whole article. To embed one section, click its heading first.";
pub const NOT_COPIED: &str =
    "The browser does not let this page copy. The text is selected: press Ctrl+C or ⌘C.";
pub const ON_DISK: &str = "This copy runs from a disk, so its link works on this computer only. The iframe works in \
                           any page or deck that lies in the same folder as this file.";
/// The end of the name of a file without sentences.
pub const WORDLESS: &str = "-wordless";
pub const NOT_SAVED: &str = "The browser could not make this file.";
const NO_ITEM: &str = "No item has arrived yet.";

/// The warning under a link that has this many characters.
pub fn long_link(length: usize, has_items: bool) -> String {
    let advice = if has_items { "Send the file too." } else { "Send it in an attached text file too." };
    format!("This link has {length} characters, and may be cut short on its way. {advice}")
}

pub fn bad_range(last_step: usize) -> String {
    format!("The steps must be whole numbers from 0 to {last_step}, the smaller one first.")
}

pub fn too_many_steps(count: usize, most: usize) -> String {
    format!("These are {count} steps, and at most {most} can be taken at once. Choose a shorter range.")
}

/// The line above a saved step's sentence.
pub fn step_title(packer: &str, step: usize, count: usize) -> String {
    if step == 0 { packer.to_owned() } else { format!("{packer}, item {step} of {count}") }
}

/// The line above the sentences of a stage, which counts from 0.
pub fn stage_title(title: &str, stage: usize, count: usize) -> String {
    format!("Proof, {} of {count}: {title}", stage + 1)
}

/// The sentence for a step of another algorithm than the paper's.
pub fn with_reason(scene: &Scene, reason: &str) -> String {
    let Some(item) = scene.arrived().checked_sub(1) else { return NO_ITEM.into() };
    let size = readable(scene.instance.size(item));
    match scene.stuck {
        Some(_) => format!("The {size} fits nowhere. {reason}"),
        None => format!("The {size} arrives. {reason}"),
    }
}

/// Where the last item of a scene went.
pub fn placement(scene: &Scene) -> String {
    let Some(bin) = scene.last_bin() else { return NO_ITEM.into() };
    let (size, load) = (scene.instance.ticks()[scene.arrived() - 1], scene.bins[bin].s());
    let units = Units(scene.instance.grid());
    format!("The {} goes into bin {}: {}.", units.size(size), bin + 1, sum(load - size, size, units))
}

/// The task at the top of a worked solution, with the items of the first `to` steps unless they are very many.
pub fn worked_task(instance: &Instance, to: usize) -> String {
    let bins =
        format!("{}, with a capacity of {}", counted(instance.bins(), "bin"), readable(instance.capacity()));
    match to {
        1..=200 => {
            let items = instance.items().take(to).map(readable).collect::<Vec<_>>().join(", ");
            format!("{bins}. The sizes arrive in this order: {items}.")
        }
        _ => format!("{bins}, and {}.", counted(to, "item")),
    }
}
