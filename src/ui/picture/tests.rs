//! Tests of scenes, layouts and motion.

use std::rc::Rc;

use super::drawn_bins::*;
use super::flight::Flight;
use super::layout::PictureLayout;
use super::scene::BinGroup;
use super::*;
use crate::model::Instance;
use crate::ui::browser::{ElementSize, Pose};
use crate::ui::run::{Run, ViewLayers};

const LAPTOP: ElementSize = ElementSize { width: 880, height: 500, em: 13 };
const PHONE: ElementSize = ElementSize { width: 336, height: 400, em: 13 };

fn scene(bins: usize, items: &str) -> Rc<Scene> {
    Scene::of_run(&Run::new(Rc::new(Instance::from_list(bins, 12.into(), items).unwrap()), usize::MAX))
}

fn layout(scene: &Scene, frame: ElementSize) -> PictureLayout {
    let focus_column = scene.last_bin().and_then(|bin| scene.column_of(bin)).unwrap_or(0);
    PictureLayout::new(
        scene,
        PictureOptions::of(ViewLayers::USUAL),
        frame,
        PictureHeight::OfElement,
        focus_column,
    )
}

#[test]
fn groups_cover_the_columns_in_the_order_of_the_list() {
    let scene = scene(14, "7,8,3.5,6.5,4.5x4,2.5,4.5x4,7x8,10x2");
    assert_eq!(scene.order, [0, 2, 1, 7, 3, 4, 12, 5, 6, 8, 13, 9, 10, 11]);
    let blocks = [(BinGroup::Block(0), 4..7), (BinGroup::Block(1), 7..11), (BinGroup::Block(2), 11..14)];
    assert_eq!(
        scene.groups,
        [&[(BinGroup::Complete, 0..1), (BinGroup::Special, 1..4)][..], &blocks].concat()
    );
}

#[test]
fn the_bins_stay_put_from_the_first_item_into_the_second_phase() {
    let places = |items| {
        let layout = layout(&scene(15, items), LAPTOP);
        (layout.left, layout.column_width, layout.rim, layout.floor, layout.height)
    };
    for items in ["4.1", "4.1x12", "4.1x12,7x18"] {
        assert_eq!(places(items), places(""), "{items}");
    }
}

#[test]
fn an_item_that_fits_nowhere_visibly_passes_the_rim() {
    for (bins, items) in [(23, "4.01x18,7x29"), (1, "6,11,2"), (1, "6,12,0.001"), (2, "6x2,12x3")] {
        let scene = scene(bins, items);
        let layout = layout(&scene, LAPTOP);
        let shapes = drawn_bins(&scene, &layout).into_iter().flat_map(|drawn_bin| drawn_bin.items);
        let stuck: Vec<Area> =
            shapes.filter(|drawn_item| drawn_item.is_stuck).map(|drawn_item| drawn_item.area).collect();
        assert!(matches!(stuck[..], [area] if (0..layout.rim - 5).contains(&area.y)), "{items}: {stuck:?}");
    }
}

#[test]
fn a_window_shows_the_last_item_with_a_bounded_number_of_shapes() {
    for (bins, items, frame) in
        [(100_000, "5x70000,10", LAPTOP), (3, "0.0001x100000", LAPTOP), (14, "5x11,10", PHONE)]
    {
        let scene = scene(bins, items);
        let layout = layout(&scene, frame);
        let drawn_bins = drawn_bins(&scene, &layout);
        assert!(
            drawn_bins.iter().any(|drawn_bin| Some(drawn_bin.bin) == scene.last_bin()) && layout.has_labels()
        );
        assert!(
            drawn_bins.iter().map(|drawn_bin| drawn_bin.items.len()).sum::<usize>() < 100
                && layout.right <= frame.width
        );
    }
}

#[test]
fn an_item_stays_above_the_bins_until_it_drops_and_pauses_over_each_bin_that_it_tried() {
    let scene = scene(7, "5,2,2.5,5.5,4.5,5,4.5,7,10,7.5,3.5,8");
    let layout = layout(&scene, LAPTOP);
    let area = layout.item(scene.instance.scale().of(5), scene.instance.scale().of(8));
    let target = Area { x: layout.x(2) + area.x, ..area };
    let poses = Flight::new(&scene, &layout, target).poses(None);
    let (last, on_the_way) = poses.split_last().unwrap();
    assert_eq!(*last, Pose::at_rest(flight_ms(2)));
    assert!(
        on_the_way
            .iter()
            .all(|pose| target.middle().1 + pose.y + target.height * pose.height_percent / 200 < layout.rim)
    );
    let columns: Vec<i32> = on_the_way[2..].iter().map(|pose| 2 + pose.x / layout.column_width).collect();
    assert_eq!(columns, [0, 0, 1, 1, 2]);
}

#[test]
fn the_complete_bins_step_aside_before_the_others_line_up_and_the_brackets_come_last() {
    let items = "4.5,7,8,3.5,4.5,6.5,4.5x4,5";
    let run = Run::new(Rc::new(Instance::from_list(12, 12.into(), items).unwrap()), usize::MAX);
    let first = Scene::of_run(&run.at_moment(run.previous_moment().unwrap()));
    let second = Scene::of_run(&run);
    let before = layout(&first, LAPTOP);
    let after = layout(&second, LAPTOP);
    let line_up = LineUp::new(&second, &before, &after);
    let rises_at = |bin| line_up.poses_of_bin(bin).into_iter().find(|pose| pose.y < 0).map(|pose| pose.at_ms);
    let [regular, complete, special, empty] = [0, 1, 4, 10].map(rises_at);
    assert!(regular.is_none() && regular < complete && complete < special && special < empty);
    for (column, &bin) in second.order.iter().enumerate() {
        let poses = line_up.poses_of_bin(bin);
        let start = poses[0];
        let end = poses[poses.len() - 1];
        assert_eq!((start.x, end.x, end.y), (before.x(bin), after.x(column), 0));
        assert_eq!(line_up.poses_of_brackets()[1], Pose::hidden(end.at_ms));
    }
}

#[test]
fn long_bin_numbers_get_wider_columns() {
    let pitches = [99, 9999, 100_000].map(|bins| layout(&scene(bins, "5"), LAPTOP).column_width);
    assert!(pitches.is_sorted() && pitches[2] > 4 * LAPTOP.em, "{pitches:?}");
}

#[test]
fn every_bin_that_is_drawn_has_its_number() {
    let projector = ElementSize { width: 1150, height: 800, em: 24 };
    for frame in [LAPTOP, PHONE, projector, ElementSize { width: 1700, ..LAPTOP }] {
        for bins in 1..200 {
            assert!(layout(&scene(bins, "5"), frame).number_row.is_some(), "{bins} bins in {frame:?}");
        }
    }
}

#[test]
fn a_proof_on_eleven_bins_has_all_its_numbers_on_the_smallest_phone() {
    let frame = ElementSize { width: 299, height: 330, em: 13 };
    let scene = scene(11, "4.1x9,7x14");
    let layout = PictureLayout::new(&scene, PictureOptions::QUESTION, frame, PictureHeight::OfElement, 0);
    assert!(!layout.is_windowed && layout.has_labels() && !layout.are_numbers_staggered);
}
