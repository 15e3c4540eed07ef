//! The keys of a link that choose the page's look, and leave its content alone.

use strum::IntoStaticStr;

use crate::formats::Link;

/// How the page looks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DisplayOptions {
    /// An embedded copy of the page has these options, and uses the compact layout.
    pub embed: Option<Embed>,
    /// Without a theme, the page follows the colours of the system.
    pub theme: Option<Theme>,
    /// Whether the page has the layout for a projector.
    pub is_presenting: bool,
    /// A caption from whoever made the link.
    pub note: Option<String>,
}

/// What an embedded copy shows and allows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Embed {
    pub panels: Vec<Panel>,
    pub is_read_only: bool,
}

/// A card that an embedded copy can show under its picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Panel {
    Why,
    Proof,
    Rules,
    Budgets,
    Invariants,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Theme {
    Light,
    Dark,
}

impl Panel {
    pub const ALL: [Self; 5] = [Self::Why, Self::Proof, Self::Rules, Self::Budgets, Self::Invariants];

    /// The panel's name in the link key `panels`.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl Theme {
    pub const ALL: [Self; 2] = [Self::Light, Self::Dark];

    /// The theme's name in the link key `theme`, which is also its class in the style sheet.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl Default for Embed {
    fn default() -> Self {
        Self { panels: vec![Panel::Why, Panel::Proof], is_read_only: false }
    }
}

impl Embed {
    /// Reads the keys `panels` and `readonly`.
    fn read(link: &Link) -> Self {
        let listed = |list: &str| {
            let is_listed = |panel: &Panel| list.split([',', ' ']).any(|name| name == panel.name());
            Panel::ALL.into_iter().filter(is_listed).collect()
        };
        let panels = link.get("panels").map_or_else(|| Self::default().panels, listed);
        Self { panels, is_read_only: link.is_on("readonly") }
    }

    /// The link keys of an embedded copy.
    fn keys(&self) -> Vec<(&'static str, String)> {
        let mut keys = vec![("embed", "1".to_owned())];
        if self.panels != Self::default().panels {
            let names: Vec<&str> = self.panels.iter().map(|panel| panel.name()).collect();
            keys.push(("panels", if names.is_empty() { "none".to_owned() } else { names.join(",") }));
        }
        keys.extend(self.is_read_only.then(|| ("readonly", "1".to_owned())));
        keys
    }
}

impl DisplayOptions {
    /// Reads the options from a link. Unknown panels and themes are ignored, as unknown keys are.
    pub fn read(link: &Link) -> Self {
        Self {
            embed: link.is_on("embed").then(|| Embed::read(link)),
            theme: Theme::ALL.into_iter().find(|theme| link.get("theme") == Some(theme.name())),
            is_presenting: link.is_on("present"),
            note: link.note(),
        }
    }

    /// The link keys for these options. A key with its usual value is left out.
    pub fn keys(&self) -> Vec<(&'static str, String)> {
        let mut keys = self.embed.as_ref().map(Embed::keys).unwrap_or_default();
        keys.extend(self.theme.map(|theme| ("theme", theme.name().to_owned())));
        keys.extend(self.is_presenting.then(|| ("present", "1".to_owned())));
        keys.extend(self.note.clone().map(|note| ("note", note)));
        keys
    }

    pub fn is_read_only(&self) -> bool {
        self.embed.as_ref().is_some_and(|embed| embed.is_read_only)
    }
}
