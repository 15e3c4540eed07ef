//! The layout of a question: its picture, and beside or under it the panel for the answer.

use std::rc::Rc;

use yew::prelude::*;

use crate::ui::picture::{Picture, PictureHeight, PictureOptions, Scene, picture_table};

/// `board` stands on the left, and `panel` on the right.
pub fn desk(board: Html, panel: Html) -> Html {
    html! { <div class="desk-row"><div class="desk-board">{ board }</div><div class="desk-panel">{ panel }</div></div> }
}

/// The large picture on the board, with its numbers for those who cannot see it.
pub fn board_picture(scene: &Rc<Scene>, options: PictureOptions, onpick: Option<Callback<usize>>) -> Html {
    html! {
        <>
            <div class="desk-picture"><Picture {scene} {options} height={PictureHeight::OfElement} {onpick} /></div>
            { picture_table(scene, options) }
        </>
    }
}
