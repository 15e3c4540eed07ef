//! One key frame of an animation. The browser fills in the motion between two key frames.

/// Where a shape is at some time, and how large it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pose {
    /// The time since the motion began, at the usual speed.
    pub at_ms: i32,
    /// How far the shape is moved, in pixels.
    pub x: i32,
    pub y: i32,
    /// The width and the height, in percent of the shape's own.
    pub width_percent: i32,
    pub height_percent: i32,
    pub is_visible: bool,
}

impl Pose {
    /// The shape as it is drawn, neither moved nor scaled.
    pub fn at_rest(at_ms: i32) -> Self {
        Self { at_ms, x: 0, y: 0, width_percent: 100, height_percent: 100, is_visible: true }
    }

    pub fn hidden(at_ms: i32) -> Self {
        Self { is_visible: false, ..Self::at_rest(at_ms) }
    }
}
