//! Lays out the steps of a run, or the stages of its proof, as pages of 16:9. `page.css` has the styles.

use std::rc::Rc;

use yew::prelude::*;

use super::saving::Pages;
use crate::model::Instance;
use crate::ui::controls::{AlgorithmCard, OfflineCard};
use crate::ui::picture::{Picture, PictureHeight, PictureOptions, Scene};
use crate::ui::run::text::proof::stage_text;
use crate::ui::run::{Moment, ProofStage, stages, use_guarantee};
use crate::ui::share::{Beside, ShownRun, text};
use crate::ui::words::Prose;
use crate::ui::words::markup::plain;

/// The widths that a page can have, as multiples of its font size. The narrower the page, the larger its labels are on
/// a slide. At the last of these they have 24 px on a screen of 1920 px.
const WIDTHS: [usize; 5] = [48, 56, 64, 72, 80];

/// What one page shows.
#[derive(Clone, Copy)]
pub enum Position {
    Moment(Moment),
    /// A stage of the proof, from 0.
    Stage(usize),
}

struct Page {
    scene: Rc<Scene>,
    options: PictureOptions,
    beside: Html,
    /// One of the [`WIDTHS`].
    width: usize,
    title: String,
    sentence: String,
}

/// A page for each position. All pages have the same layout, so the bins stay where they are.
pub fn pages(run: &Rc<ShownRun>, positions: Vec<Position>, has_sentences: bool) -> Pages {
    let with_sentences = positions.iter().filter(|_| has_sentences).filter_map(|&at| page_at(run, at));
    let longest_sentence = with_sentences.map(|page| plain(&page.sentence)).max_by_key(String::len);
    let run = run.clone();
    let draw = move |index: usize| {
        page_at(&run, positions[index]).map(|page| page.draw(longest_sentence.as_deref())).unwrap_or_default()
    };
    Pages::Drawn(draw.into())
}

/// The stages of the proof. A run that does not get stuck has none.
pub fn stages_of(run: &ShownRun) -> Vec<Position> {
    let count = run.stuck_run().and_then(|run| Some(stages(&run.stuck()?).len()));
    (0..count.unwrap_or(0)).map(Position::Stage).collect()
}

fn page_at(run: &ShownRun, position: Position) -> Option<Page> {
    match position {
        Position::Moment(moment) => Some(step_page(run, moment)),
        Position::Stage(index) => stage_page(run, index),
    }
}

fn step_page(run: &ShownRun, moment: Moment) -> Page {
    let step = run.step(moment);
    let instance = run.instance();
    let (beside, width) = match &run.beside {
        Beside::Nothing if run.options.weight || run.options.value => (Html::default(), width(run, 1, 56)),
        Beside::Nothing => (Html::default(), width(run, 1, 48)),
        Beside::Offline => (html! { <OfflinePacking {instance} step={moment.step} /> }, width(run, 2, 64)),
        Beside::Algorithms(algorithms) => {
            let height = PictureHeight::OfBins(if algorithms.len() > 1 { 7 } else { 12 });
            let cards = html! {
                for &algorithm in algorithms { <AlgorithmCard {algorithm} {instance} step={moment.step} {height} /> }
            };
            (cards, width(run, 2, 64))
        }
    };
    let title = text::step_title(run.packer_names().1, moment.step, instance.len());
    Page { scene: step.scene, options: run.options, beside, width, title, sentence: step.sentence }
}

fn stage_page(shown: &ShownRun, index: usize) -> Option<Page> {
    let run = shown.stuck_run()?;
    let stuck = run.stuck()?;
    let stages = stages(&stuck);
    let stage = *stages.get(index)?;
    let words = stage_text(stage, &run, &stuck)?;
    let options = match stage {
        ProofStage::Plan => shown.options,
        _ => PictureOptions::of_proof(stage, stuck.ending(), shown.options.paper),
    };
    Some(Page {
        scene: Scene::of_stage(&run, stage),
        options,
        beside: Html::default(),
        width: width(shown, 1, 64),
        title: text::stage_title(&words.title, index, stages.len()),
        sentence: words.gist,
    })
}

/// The least width from `least` on at which each bin has its numbers, with so many pictures side by side.
fn width(run: &ShownRun, pictures: usize, least: usize) -> usize {
    let needed = least.max(pictures * (6 + run.instance().bins() * 14 / 5));
    WIDTHS.into_iter().find(|&width| width >= needed).unwrap_or(WIDTHS[4])
}

impl Page {
    /// The pictures, and under them the sentence. Each page keeps room for the longest sentence, which it does not show.
    fn draw(self, longest_sentence: Option<&str>) -> Html {
        html! {
            <div class="saved-page" data-width={self.width.to_string()}>
                <div class="main-picture">
                    <Picture scene={self.scene} options={self.options} height={PictureHeight::OfElement} speed_percent=0 />
                </div>
                <div class="other-pictures">{ self.beside }</div>
                if let Some(longest) = longest_sentence {
                    <div class="sentence">
                        <h2>{ self.title }</h2>
                        <p><Prose text={self.sentence} /></p>
                        <p class="room">{ longest }</p>
                    </div>
                }
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
struct OfflinePackingProps {
    instance: Rc<Instance>,
    step: usize,
}

#[component]
fn OfflinePacking(OfflinePackingProps { instance, step }: &OfflinePackingProps) -> Html {
    let guarantee = use_guarantee(instance, *step);
    html! { <OfflineCard {instance} {guarantee} /> }
}
