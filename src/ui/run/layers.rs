//! The layers under "Show": what Explore draws besides the bins and their items.

use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};

use crate::formats::Link;

/// One switch of the menu "Show".
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum ViewLayer {
    Weight,
    Value,
    Blocks,
    Types,
    /// Hatches the items of the first phase.
    Hatching,
    Rules,
    Budgets,
    Invariants,
    /// Adds the sizes at the class boundaries to the shelf.
    Boundaries,
    /// Uses the paper's notation.
    Paper,
}

impl ViewLayer {
    /// The layer's name in the link key `show`. Saved links depend on these names.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// The layers that are switched on, with one bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ViewLayers(u16);

impl ViewLayers {
    const NONE: Self = Self(0);
    /// The layers that are on until the user chooses others.
    pub const USUAL: Self =
        Self::NONE.toggled(ViewLayer::Weight).toggled(ViewLayer::Value).toggled(ViewLayer::Blocks);

    pub fn has(self, layer: ViewLayer) -> bool {
        self.0 & (1 << layer as u16) != 0
    }

    pub const fn toggled(self, layer: ViewLayer) -> Self {
        Self(self.0 ^ (1 << layer as u16))
    }

    /// Reads the link key `show`. Unknown names are ignored, as unknown keys are.
    pub fn read(link: &Link) -> Self {
        let Some(list) = link.get("show") else { return Self::USUAL };
        let is_listed = |layer: &ViewLayer| list.split([',', ' ']).any(|name| name == layer.name());
        ViewLayer::iter().filter(is_listed).fold(Self::NONE, Self::toggled)
    }

    /// The value of the link key `show`. A link leaves the key out for the usual layers.
    pub fn link_value(self) -> Option<String> {
        match self {
            Self::USUAL => None,
            Self::NONE => Some("none".into()),
            _ => {
                let shown = ViewLayer::iter().filter(|&layer| self.has(layer));
                Some(shown.map(ViewLayer::name).collect::<Vec<_>>().join(","))
            }
        }
    }
}
