//! Chooses the content of the page by the tab that is on show.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use super::action::Action;
use super::document::{Document, Tab};
use super::text;
use crate::puzzle::Puzzle;
use crate::ui::browser::Embed;
use crate::ui::controls::{MessageBar, Playback};
use crate::ui::explore::ExploreTab;
use crate::ui::learn::Article;
use crate::ui::play::PlayTab;
use crate::ui::words::{FullPageLink, PageLink, Plain, use_page};

#[derive(PartialEq, Properties)]
pub struct ActiveTabProps {
    pub document: Rc<Document>,
    pub playback: Playback,
    pub send: Callback<Action>,
}

/// Explore, Learn or Play.
#[component]
pub fn ActiveTab(ActiveTabProps { document, playback, send }: &ActiveTabProps) -> Html {
    let tab = document.tab;
    let embed = document.display.embed.clone();
    let message = document.message.clone();
    // The article stays once it has been opened, so that a visit to Explore does not undo the reader's tasks.
    let has_opened_article = use_mut_ref(|| false);
    *has_opened_article.borrow_mut() |= tab == Tab::Learn;

    // A newly opened view starts at its top. The article finds the reader's place by itself.
    let owns_window = use_page().owns_window;
    use_effect_with((tab, document.opened_at[tab as usize]), move |&(tab, _)| {
        if owns_window && tab != Tab::Learn {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });

    let onrun = use_callback(send.clone(), |action, send| send.emit(Action::Run(action)));
    let onplay = use_callback(send.clone(), |action, send| send.emit(Action::Play(action)));
    let onlearn = use_callback(send.clone(), |action, send| send.emit(Action::Learn(action)));
    let onsolve = use_callback(send.clone(), |puzzle: Puzzle, send| send.emit(Action::Solve(puzzle.name())));
    let onexplore =
        use_callback(send.clone(), |instance, send| send.emit(Action::OpenInstance(instance, None)));

    let explore = |workspace, embed| {
        html! { <ExploreTab {workspace} {embed} message={message.clone()} playback={playback.clone()} send={&onrun} /> }
    };
    // A link to the article may bring its own items, which are shown in a compact copy of Explore.
    let own_run = document.workspace().filter(|_| tab == Tab::Learn);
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
                            <PageLink class="way-on" to="#tab=learn">{ text::LINK_TO_ARTICLE }</PageLink>
                        </p>
                    </div>
                }
                { explore(&document.explore, embed.clone()) }
            } else if tab == Tab::Play {
                <PlayTab
                    play={&document.play}
                    finished={document.finished.clone()}
                    embed={embed.clone()}
                    message={message.clone()}
                    playback={playback.clone()}
                    can_keep={document.can_keep}
                    {onsolve}
                    {onexplore}
                    onrun={&onrun}
                    send={onplay}
                />
            } else if own_run.is_none() {
                <MessageBar message={message.clone()} send={&onrun} />
            }
            if *has_opened_article.borrow() {
                <div class="learn" hidden={tab != Tab::Learn}>
                    if !document.can_keep && embed.is_none() { <p class="message">{ text::PLACE_NOT_KEPT }</p> }
                    <Article
                        section={document.section}
                        visit={(tab == Tab::Learn).then_some(document.opened_at[Tab::Learn as usize])}
                        place={document.place}
                        slide={document.slide()}
                        finished={document.finished.clone()}
                        send={onlearn}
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
