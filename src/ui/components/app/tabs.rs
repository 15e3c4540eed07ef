//! The tab on show.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use crate::ui::components::explore::Explore;
use crate::ui::components::learn::Article;
use crate::ui::components::play::{DuelTable, PuzzleTable};
use crate::ui::components::words::{FullPageLink, Link, Page, Plain};
use crate::ui::components::workbench::Notice;
use crate::ui::hooks::Playback;
use crate::ui::store::{Action, Document, Embed, Role, Tab};
use crate::ui::text::page as text;

#[derive(PartialEq, Properties)]
pub struct TabsProps {
    pub document: Rc<Document>,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn Tabs(TabsProps { document, playback, send }: &TabsProps) -> Html {
    let (tab, embed, message) = (document.tab, document.display.embed.clone(), document.message.clone());
    // The article stays once it has been opened, so that a visit to Explore does not undo the reader's tasks.
    let was_learning = use_mut_ref(|| false);
    *was_learning.borrow_mut() |= tab == Tab::Learn;

    // A newly opened view starts at its top. The article finds the reader's place by itself.
    let owns_window = use_context::<Page>().is_some_and(|page| page.owns_window);
    use_effect_with((tab, document.origins[tab as usize]), move |&(tab, _)| {
        if owns_window && tab != Tab::Learn {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });

    let explore = |workspace, embed| {
        html! { <Explore {workspace} {embed} message={message.clone()} playback={playback.clone()} {send} /> }
    };
    let own_run = document.lesson.as_ref().filter(|_| tab == Tab::Learn);
    let own_run =
        own_run.map(|workspace| explore(workspace, Some(embed.clone().unwrap_or_else(Embed::default))));
    let problem = text::problem(&document.explore.run.instance);
    html! {
        <>
            if tab == Tab::Explore {
                if embed.is_none() {
                    <div class="lead">
                        <h1>{ text::HEADLINE }</h1>
                        <p>
                            <Plain text={problem} />
                            { " " }
                            <Link class="way-on" to="#tab=learn">{ text::WAY_ON }</Link>
                        </p>
                    </div>
                }
                { explore(&document.explore, embed.clone()) }
            } else if tab == Tab::Play {
                <h1 class="unseen">{ "Play" }</h1>
                if document.play.role == Role::Algorithm {
                    <DuelTable
                        play={&document.play}
                        embed={embed.clone()}
                        message={message.clone()}
                        {send}
                    />
                } else {
                    <PuzzleTable
                        finished={document.finished.clone()}
                        play={&document.play}
                        embed={embed.clone()}
                        message={message.clone()}
                        playback={playback.clone()}
                        {send}
                    />
                }
            } else if own_run.is_none() {
                <Notice message={message.clone()} {send} />
            }
            if *was_learning.borrow() {
                <div class="learn" hidden={tab != Tab::Learn}>
                    <Article
                        section={document.section}
                        visit={(tab == Tab::Learn).then_some(document.origins[Tab::Learn as usize])}
                        place={document.place}
                        slide={document.slide()}
                        finished={document.finished.clone()}
                        {send}
                        is_alone={embed.is_some()}
                        is_read_only={document.display.is_read_only()}
                        own_run={own_run.clone()}
                    />
                    if own_run.is_none() { <FullPageLink /> }
                </div>
            }
        </>
    }
}
