//! What the app tells the dialog about the page.

use std::rc::Rc;

use yew::prelude::*;

use super::ShownRun;
use crate::ui::browser::DisplayOptions;

/// What the page shows, as far as sharing needs to know.
#[derive(PartialEq)]
pub struct OnShow {
    /// How the page looks now.
    pub display: DisplayOptions,
    /// Names what a note would be about: these items, or this section, game, puzzle or exercise.
    pub subject: String,
    /// Gives the link to what is on show, with other display options and without its `#`.
    pub fragment: Callback<DisplayOptions, String>,
    /// Draws the states that an embedded copy with these options can reach, so that they can be measured.
    pub draw_states: Callback<DisplayOptions, Html>,
    /// The run in the main picture, if there is one.
    pub run: Option<Rc<ShownRun>>,
    /// Whether the link holds the items of that run.
    pub has_items: bool,
    /// Whether an embedded copy can show cards under its picture.
    pub has_panels: bool,
    pub is_article: bool,
    pub is_whole_article: bool,
}
