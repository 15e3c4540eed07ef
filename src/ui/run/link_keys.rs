//! The keys of a link that say how a run is shown. `docs/links.md` lists them.

use super::workspace::usual_rivals;
use super::{ActionError, Moment, Score, SidePacking, ViewLayers, Workspace};
use crate::formats::Link;
use crate::online::Algorithm;

const STAGE_ZERO: &str = "The link’s “stage” counts from 1, so it cannot be 0.";

impl Workspace {
    /// The link keys for everything but the instance. A key with its usual value is left out.
    pub fn keys(&self) -> Vec<(&'static str, String)> {
        let mut keys = Vec::new();
        keys.extend(self.beside.map(|beside| ("beside", <&str>::from(beside).to_owned())));
        keys.extend(self.rivals_key().filter(|_| self.beside == Some(SidePacking::Compare)));
        keys.extend(self.layers.link_value().map(|layers| ("show", layers)));
        if self.score.is_some() {
            keys.push(("predict", "1".to_owned()));
        }
        if self.run.step() < self.run.instance.len() {
            keys.push(("step", self.run.step().to_string()));
        }
        if self.run.moment().is_before_line_up && !self.lines_up_soon {
            keys.push(("lineup", "0".to_owned()));
        }
        if self.stage > 0 {
            keys.push(("stage", (self.stage + 1).to_string()));
        }
        keys
    }

    /// The key `with`, unless the comparison has the usual algorithms.
    pub fn rivals_key(&self) -> Option<(&'static str, String)> {
        let names: Vec<&str> = self.rivals.iter().map(|rival| rival.name).collect();
        (self.rivals != usual_rivals()).then(|| ("with", names.join(",")))
    }

    /// Takes all but the items and the step from a link. The run must be in place, because the stage depends on it.
    pub fn read_keys(&mut self, link: &Link) -> Result<(), ActionError> {
        self.beside = link.get("beside").and_then(|name| name.parse().ok());
        self.layers = ViewLayers::read(link);
        if link.has_any(&["lineup"]) && !link.is_on("lineup") {
            self.show(self.run.at_moment(Moment::on_arrival(self.run.step())));
        }
        let stage_from_1 = link.whole("stage")?.unwrap_or(1);
        self.seek_stage(stage_from_1.checked_sub(1).ok_or_else(|| ActionError::BadKey(STAGE_ZERO.into()))?);
        self.score = link.is_on("predict").then(Default::default);
        self.rivals = usual_rivals();
        if self.beside == Some(SidePacking::Compare) {
            self.read_rivals(link)?;
        }
        Ok(())
    }

    /// Reads the key `with`.
    pub fn read_rivals(&mut self, link: &Link) -> Result<(), ActionError> {
        if let Some(names) = link.get("with") {
            self.rivals.clear();
            for name in names.split([',', ' ']).filter(|name| !name.is_empty()) {
                let rival = Algorithm::named(name)?;
                self.rivals.retain(|&earlier| earlier != rival);
                self.rivals.push(rival);
            }
        }
        Ok(())
    }
}

impl Score {
    /// The key `score=3,1`: three right predictions and one wrong prediction.
    pub fn key(self) -> (&'static str, String) {
        ("score", format!("{},{}", self.right, self.wrong))
    }

    /// Reads the key `score`.
    pub fn read(keys: &Link) -> Option<Self> {
        let (right, wrong) = keys.get("score")?.split_once(',')?;
        Some(Self { right: right.parse().ok()?, wrong: wrong.parse().ok()? })
    }
}
