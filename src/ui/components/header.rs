//! The top of the full page: the tabs, and the ways to the dialogs.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{Button, Menu};
use super::dialogs::{Dialog, Examples, Help, Open, Share, Table};
use crate::ui::browser::{FileFault, OpenedFile};
use crate::ui::hooks::use_dropped_files;
use crate::ui::picture::Scene;
use crate::ui::store::{Action, Document, Edit, Message, Tab};
use crate::ui::text::page;

#[derive(Clone, PartialEq)]
enum Window {
    Examples,
    Open(Option<Result<OpenedFile, FileFault>>),
    Share,
    Table(Rc<Scene>),
    Help,
}

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub document: Rc<Document>,
    /// The address of the page, without a fragment.
    pub page: AttrValue,
    /// An element around the pictures on show.
    pub pictures: NodeRef,
    /// Draws a document as the app would.
    pub still: Callback<Rc<Document>, Html>,
    pub send: Callback<Action>,
}

#[component]
pub fn Header(HeaderProps { document, page: address, pictures, still, send }: &HeaderProps) -> Html {
    // What was chosen in Share holds until a link or an example brings another look.
    let draft = use_state_eq(|| None);
    let forget = draft.setter();
    use_effect_with(document.display.clone(), move |_| forget.set(None));
    let (window, seed) = (use_state(|| None), use_mut_ref(|| 1));
    let show = use_callback(window.setter(), |window, setter| setter.set(window));
    use_dropped_files(true, show.reform(|file| Some(Window::Open(Some(file)))));
    let open = |window: Window| show.reform(move |()| Some(window.clone()));
    let onclose = show.reform(|()| None);
    let onchoose = {
        let (show, seed) = (show.clone(), seed.clone());
        send.reform(move |action| {
            if let Action::OpenInstance(_, Some(Message::Generated { seed: used })) = action {
                seed.replace(u64::wrapping_add(used, 1));
            }
            show.emit(None);
            action
        })
    };
    let dialog = match (*window).clone() {
        None => Html::default(),
        Some(Window::Examples) => html! {
            <Dialog key="examples" title="Examples" class="wide" {onclose}>
                <Examples instance={&document.explore.run.instance} seed={*seed.borrow()} {onchoose} />
            </Dialog>
        },
        Some(Window::Open(file)) => html! {
            <Dialog key="open" title="Open" {onclose}>
                <Open
                    {file}
                    onopen={onchoose.reform(|instance| Action::OpenInstance(Rc::new(instance), None))}
                />
            </Dialog>
        },
        Some(Window::Share) => html! {
            <Dialog key="share" title="Share" {onclose}>
                <Share {document} page={address} picture={pictures} {still} draft={draft.clone()} />
            </Dialog>
        },
        Some(Window::Table(scene)) => {
            html! { <Dialog key="table" title="Bins" {onclose}><Table {scene} /></Dialog> }
        }
        Some(Window::Help) => html! { <Dialog key="help" title="Help" {onclose}><Help /></Dialog> },
    };
    let ontable = {
        let document = document.clone();
        show.reform(move |()| Scene::of_document(&document).map(Window::Table))
    };
    html! {
        <header class="top">
            <b class="brand">{ page::TITLE }</b>
            <nav aria-label="Tabs">
                for (tab, label) in Tab::ALL.into_iter().zip(["Explore", "Learn", "Play"]) {
                    <Button
                        class="tab"
                        {label}
                        is_on={tab == document.tab}
                        onclick={send.reform(move |()| Action::OpenTab(tab))}
                    />
                }
            </nav>
            <div class="actions">
                <Button label="Examples" onclick={open(Window::Examples)} />
                <Button label="Share" onclick={open(Window::Share)} />
                <Menu label="More">
                    <Button label="Open a file…" onclick={open(Window::Open(None))} />
                    if document.tab == Tab::Explore {
                        <Button
                            label="Predict each bin"
                            is_on={document.explore.score.is_some()}
                            onclick={send.reform(|()| Action::Edit(Edit::TogglePredict))}
                        />
                    }
                    if document.tab != Tab::Learn { <Button label="Table of the bins…" onclick={ontable} /> }
                    <Button label="Present" onclick={send.reform(|()| Action::Present(true))} />
                    <Button label="Reset progress" onclick={send.reform(|()| Action::ResetProgress)} />
                    <Button label="Help…" onclick={open(Window::Help)} />
                </Menu>
            </div>
            { dialog }
        </header>
    }
}
