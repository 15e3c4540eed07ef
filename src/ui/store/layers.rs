//! The layers under "Show": what Explore draws besides the bins and their items.

use crate::formats::Link;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Weight,
    Value,
    Blocks,
    Types,
    Hatching,
    Rules,
    Budgets,
    Invariants,
    Boundaries,
    Paper,
}

impl Layer {
    pub const ALL: [Self; 10] = [
        Self::Weight,
        Self::Value,
        Self::Blocks,
        Self::Types,
        Self::Hatching,
        Self::Rules,
        Self::Budgets,
        Self::Invariants,
        Self::Boundaries,
        Self::Paper,
    ];

    /// The layer's name in the link key `show`. Saved links depend on these names.
    pub fn name(self) -> &'static str {
        match self {
            Self::Weight => "weight",
            Self::Value => "value",
            Self::Blocks => "blocks",
            Self::Types => "types",
            Self::Hatching => "hatching",
            Self::Rules => "rules",
            Self::Budgets => "budgets",
            Self::Invariants => "invariants",
            Self::Boundaries => "boundaries",
            Self::Paper => "paper",
        }
    }
}

/// The layers that are switched on, with one bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layers(u16);

impl Layers {
    const NONE: Self = Self(0);
    pub const USUAL: Self = Self::NONE.toggled(Layer::Weight).toggled(Layer::Value).toggled(Layer::Blocks);

    pub fn has(self, layer: Layer) -> bool {
        self.0 & (1 << layer as u16) != 0
    }

    pub const fn toggled(self, layer: Layer) -> Self {
        Self(self.0 ^ (1 << layer as u16))
    }

    /// Unknown names are ignored, as unknown keys are.
    pub(super) fn read(link: &Link) -> Self {
        let Some(list) = link.get("show") else { return Self::USUAL };
        let is_listed = |layer: &Layer| list.split([',', ' ']).any(|name| name == layer.name());
        Layer::ALL.into_iter().filter(is_listed).fold(Self::NONE, Self::toggled)
    }

    /// The value of the link key `show`. A link leaves the key out for the usual layers.
    pub(super) fn link_value(self) -> Option<String> {
        match self {
            Self::USUAL => None,
            Self::NONE => Some("none".into()),
            _ => {
                let shown = Layer::ALL.into_iter().filter(|&layer| self.has(layer));
                Some(shown.map(Layer::name).collect::<Vec<_>>().join(","))
            }
        }
    }
}
