//! Tests of scenes, layouts, motion and words.

use std::rc::Rc;

use super::drawn_bins::*;
use super::flight::Flight;
use super::scene::BinGroup;
use super::*;
use crate::ui::browser::{ElementSize, Pose};
use crate::ui::run::{Run, ViewLayers};
use crate::ui::words::markup::plain;

const LAPTOP: ElementSize = ElementSize { width: 880, height: 500, em: 13 };
const PHONE: ElementSize = ElementSize { width: 336, height: 400, em: 13 };

fn scene(bins: usize, items: &str) -> Rc<Scene> {
    Scene::of_run(&Run::of_list(bins, 12, items))
}

fn layout(scene: &Scene, frame: ElementSize) -> PictureLayout {
    let focus_column = scene.last_bin().and_then(|bin| scene.column_of(bin)).unwrap_or(0);
    let options = PictureOptions::of(ViewLayers::USUAL);
    PictureLayout::new(scene, options, frame, PictureHeight::OfElement, focus_column)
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
        (layout.columns.left, layout.columns.width, layout.rim, layout.floor, layout.rows.bottom)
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
        assert!(drawn_bins.iter().any(|drawn_bin| Some(drawn_bin.bin) == scene.last_bin()));
        assert!(drawn_bins.iter().map(|drawn_bin| drawn_bin.items.len()).sum::<usize>() < 100);
        assert!(layout.columns.has_labels && layout.columns.right <= frame.width);
    }
}

#[test]
fn an_item_stays_above_the_bins_until_it_drops_and_pauses_over_each_bin_that_it_tried() {
    let scene = scene(7, "5,2,2.5,5.5,4.5,5,4.5,7,10,7.5,3.5,8");
    let layout = layout(&scene, LAPTOP);
    let area = layout.item(scene.instance.scale().of(5), scene.instance.scale().of(8));
    let target = Area { x: layout.columns.x(2) + area.x, ..area };
    let poses = Flight::new(&scene, &layout, target).poses(None);
    let (last, on_the_way) = poses.split_last().unwrap();
    assert_eq!(*last, Pose::at_rest(flight_ms(2)));
    let lower_edge = |pose: &Pose| target.middle().1 + pose.y + target.height * pose.height_percent / 200;
    assert!(on_the_way.iter().all(|pose| lower_edge(pose) < layout.rim));
    let columns: Vec<i32> = on_the_way[2..].iter().map(|pose| 2 + pose.x / layout.columns.width).collect();
    assert_eq!(columns, [0, 0, 1, 1, 2]);
}

#[test]
fn the_complete_bins_step_aside_before_the_others_line_up_and_the_brackets_come_last() {
    let run = Run::of_list(12, 12, "4.5,7,8,3.5,4.5,6.5,4.5x4,5");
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
        assert_eq!((start.x, end.x, end.y), (before.columns.x(bin), after.columns.x(column), 0));
        assert_eq!(line_up.poses_of_brackets()[1], Pose::hidden(end.at_ms));
    }
}

#[test]
fn long_bin_numbers_get_wider_columns() {
    let pitches = [99, 9999, 100_000].map(|bins| layout(&scene(bins, "5"), LAPTOP).columns.width);
    assert!(pitches.is_sorted() && pitches[2] > 4 * LAPTOP.em, "{pitches:?}");
}

#[test]
fn every_bin_that_is_drawn_has_its_number() {
    let projector = ElementSize { width: 1150, height: 800, em: 24 };
    for frame in [LAPTOP, PHONE, projector, ElementSize { width: 1700, ..LAPTOP }] {
        for bins in 1..200 {
            assert!(layout(&scene(bins, "5"), frame).rows.number.is_some(), "{bins} bins in {frame:?}");
        }
    }
}

#[test]
fn a_proof_on_eleven_bins_has_all_its_numbers_on_the_smallest_phone() {
    let frame = ElementSize { width: 299, height: 330, em: 13 };
    let scene = scene(11, "4.1x9,7x14");
    let layout = PictureLayout::new(&scene, PictureOptions::QUESTION, frame, PictureHeight::OfElement, 0);
    assert!(!layout.columns.is_windowed && layout.columns.has_labels && layout.columns.number_lines == 1);
}

#[test]
fn a_frozen_type_is_not_set_against_the_present_size() {
    let options = PictureOptions { weight: true, value: true, ..PictureOptions::TYPES };
    let tip = |items, bin| plain(&text::explain_bin(&scene(4, items), bin, options));
    assert!(
        tip("4.5", 0).starts_with("Bin 1 has the type regular: it holds over 3 and at most 6. Size 4.5,")
    );
    assert_eq!(
        tip("4.5x3,9.5", 2),
        "Bin 3 had the type regular when the first phase ended. Size 14, weight w = 14 + 1 coin − 13 = +2, \
         value v = 3 dots − 3 = 0."
    );
}

#[test]
fn a_weight_is_in_the_units_of_the_sizes_and_has_no_equals_sign_if_it_is_rounded() {
    let options = PictureOptions { weight: true, ..PictureOptions::TYPES };
    for (capacity, item, ending) in [
        (100, "58", "weight w = 58 + 1 coin of 25/3 − 325/3 = −42."),
        (10, "6", " = −4."),
        (10, "4", "65/6 ≈ −6.833."),
    ] {
        let tip = text::explain_bin(&Scene::of_run(&Run::of_list(4, capacity, item)), 0, options);
        assert!(tip.ends_with(ending), "{tip}");
    }
}

#[test]
fn a_bracket_under_one_bin_keeps_both_its_sums() {
    let scene = Scene::of_run(&Run::of_list(8, 10, "4x6"));
    let options = PictureOptions { weight: true, value: true, ..PictureOptions::TYPES };
    let ticks = [-13, -3].map(|n| scene.instance.scale().of(n));
    let sums = |room| text::sums(&scene, ticks, options, room);
    for (most_lines, room) in [(2, 11), (2, 15), (2, 40), (3, 5), (3, 8)] {
        let (name, lines) = text::under_bracket(["Block 1".into(), "B1".into()], sums, most_lines, room);
        assert!(lines.len() + usize::from(!name.is_empty()) <= most_lines);
        assert!(lines.concat().contains("−1") && lines.concat().ends_with("−3"), "{lines:?} in {room}");
    }
}
