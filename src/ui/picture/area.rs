//! A rectangle in a picture.

/// A rectangle, in pixels. `x` and `y` are its top left corner, and `y` grows downwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Area {
    pub fn middle(self) -> (i32, i32) {
        (self.x + self.width / 2, self.y + self.height / 2)
    }

    /// The part of this area that lies at or below the level `top`.
    pub fn cut_off_above(self, top: i32) -> Self {
        let cut = (top - self.y).max(0);
        Self { y: self.y + cut, height: self.height - cut, ..self }
    }
}
