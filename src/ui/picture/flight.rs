//! Plans an item's way into its bin. The item rises from the shelf, travels above the bins, pauses over each
//! bin that has no room for it, and drops.

use super::{Area, PictureLayout, Scene};
use crate::ui::browser::Pose;

const RISE_MS: i32 = 130;
const TRAVEL_MS: i32 = 270;
const DROP_MS: i32 = 300;
/// The pause over a bin without room, together with the hop to the next bin.
const TRY_MS: i32 = 270;
/// After many tries the pauses get shorter, so that all of them together take no longer than this.
const ALL_TRIES_MS: i32 = 1900;
/// Pauses over more bins than this could not be told apart.
const MOST_TRIES: usize = 16;

/// How long a flight takes at the usual speed, if the item tries this many bins in vain.
pub fn flight_ms(tries: usize) -> i32 {
    RISE_MS + TRAVEL_MS + (TRY_MS * tries.min(MOST_TRIES) as i32).min(ALL_TRIES_MS) + DROP_MS
}

/// The areas that one item passes through.
#[derive(Clone, Debug, PartialEq)]
pub struct Flight {
    /// Where the item ends up.
    pub target: Area,
    /// Where the item would lie in each bin that has no room for it.
    pub rejections: Vec<Area>,
    /// The item just above its own bin. It has this shape and this level throughout its travel.
    hovering: Area,
}

impl Flight {
    /// The flight of the scene's last item, which is drawn at `target`.
    pub fn new(scene: &Scene, layout: &PictureLayout, target: Area) -> Self {
        let size = scene.instance.ticks()[scene.arrived() - 1];
        let mut columns = vec![None; scene.bins.len()];
        for column in layout.columns.window.clone() {
            columns[scene.order[column]] = Some(column);
        }
        let rejection = |&bin: &usize| {
            let area = layout.item(scene.bins[bin].s(), size).cut_off_above(layout.rim - layout.em / 2);
            Some(layout.columns.place(columns[bin]?, area))
        };
        let mut rejections: Vec<Area> = scene.rejected_bins.iter().filter_map(rejection).collect();
        rejections.drain(..rejections.len().saturating_sub(MOST_TRIES));

        let height = layout.em * 3 / 2;
        let hovering = Area { y: layout.rim - layout.em * 2 / 3 - height, height, ..target };
        Self { target, rejections, hovering }
    }

    /// The time that the item spends on each bin without room.
    fn try_ms(&self) -> i32 {
        let tries = self.rejections.len();
        (flight_ms(tries) - flight_ms(0)) / tries.max(1) as i32
    }

    /// When the item halts over the bin of this `rejection`, and when it moves on.
    fn pause(&self, rejection: usize) -> (i32, i32) {
        let start = RISE_MS + TRAVEL_MS + self.try_ms() * rejection as i32;
        (start, start + self.try_ms() * 3 / 5)
    }

    /// The item's poses, relative to its target. `start` is the bar on the shelf, if there is a shelf.
    pub fn poses(&self, start: Option<Area>) -> Vec<Pose> {
        let start =
            start.unwrap_or(Area { x: self.rejections.first().unwrap_or(&self.target).x, ..self.hovering });
        let risen = Area { y: start.y - self.hovering.height / 2, ..start };
        let mut poses = vec![self.pose(0, start), self.pose(RISE_MS, risen)];
        for (index, rejection) in self.rejections.iter().enumerate() {
            let (from, until) = self.pause(index);
            let above = Area { x: rejection.x, ..self.hovering };
            poses.extend([self.pose(from, above), self.pose(until, above)]);
        }
        let (drop_from, _) = self.pause(self.rejections.len());
        poses.extend([self.pose(drop_from, self.hovering), Pose::at_rest(drop_from + DROP_MS)]);
        poses
    }

    /// The poses of the item's outline in a bin without room. The outline shows during the pause, and then
    /// fades.
    pub fn poses_of_rejection(&self, rejection: usize) -> [Pose; 5] {
        let (from, until) = self.pause(rejection);
        let fade_ms = self.try_ms() / 3;
        let gone = until + 2 * fade_ms;
        [
            Pose::hidden(0),
            Pose::hidden(from - fade_ms),
            Pose::at_rest(from),
            Pose::at_rest(until),
            Pose::hidden(gone),
        ]
    }

    /// The pose that moves and scales the item from its target to this area.
    fn pose(&self, at_ms: i32, area: Area) -> Pose {
        let (x, y) = area.middle();
        let (target_x, target_y) = self.target.middle();
        Pose {
            x: x - target_x,
            y: y - target_y,
            width_percent: 100 * area.width / self.target.width.max(1),
            height_percent: 100 * area.height / self.target.height.max(1),
            ..Pose::at_rest(at_ms)
        }
    }
}
