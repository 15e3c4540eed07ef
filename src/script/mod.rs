//! Rules that are written in [Rhai](https://rhai.rs), a small scripting language.

mod hints;
mod sandbox;
#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::rc::Rc;

use rhai::debugger::{DebuggerCommand, DebuggerEvent};
use rhai::{AST, Array, Dynamic, Engine, EvalAltResult, INT, ParseErrorType, Scope};

use crate::model::{Error, cut_to};
use crate::worst::RuleError;

/// The longest piece of a script's own text that a message repeats.
const QUOTED_CHARS: usize = 200;

/// A compiled script that has the function `place(size, loads, capacity)`.
pub struct Script {
    engine: Engine,
    program: AST,
    source: String,
    capacity: u32,
    /// The steps of the present call.
    steps: Rc<Cell<u64>>,
}

impl Script {
    pub fn compile(source: &str, capacity: u32) -> Result<Self, Error> {
        let steps = Rc::default();
        let engine = sandbox::engine(&steps);
        let source = hints::with_plain_spaces(source);
        let program = engine.compile(&source).map_err(|error| {
            let line = error.position().line().unwrap_or(source.lines().count());
            let problem = match error.err_type() {
                ParseErrorType::ExprTooDeep => format!(
                    "This is nested over {} levels deep. Each “else if” and each term of a sum is a level.",
                    sandbox::DEEPEST_EXPRESSION
                ),
                other => sentence(&other.to_string()) + hints::for_line(&source, line).as_str(),
            };
            Error::new(format_args!("Line {line}: {problem}"))
        })?;
        if !program.iter_functions().any(|function| function.name == "place" && function.params.len() == 3) {
            return Err(Error::new(
                "The script needs a function that begins “fn place(size, loads, capacity)”.",
            ));
        }
        Ok(Self { engine, program, source, capacity, steps })
    }

    /// The bin that the script chooses.
    pub fn place(&self, size: u32, loads: &[u32]) -> Result<usize, Error> {
        let mut error = match self.call(&self.engine, size, loads) {
            Ok(answer) => match answer.as_int().ok().and_then(|bin| usize::try_from(bin).ok()) {
                Some(bin) if bin < loads.len() => return Ok(bin),
                _ => {
                    let mut error = RuleError::no_such_bin(&describe(&answer), size, loads);
                    error.problem += &hints::for_answer(&self.source, &answer);
                    error
                }
            },
            Err(error) => {
                let cause = error.unwrap_inner();
                let problem = explain(cause) + hints::for_failure(&self.source, cause).as_str();
                RuleError { problem, line: cause.position().line(), size, loads }
            }
        };
        error.line = error.line.or_else(|| self.last_line_run(size, loads));
        Err(error.into())
    }

    /// Each call begins with a new scope, so a script cannot remember anything from an earlier call.
    fn call(&self, engine: &Engine, size: u32, loads: &[u32]) -> Result<Dynamic, Box<EvalAltResult>> {
        let loads: Array = loads.iter().map(|&load| INT::from(load).into()).collect();
        let arguments = (INT::from(size), loads, INT::from(self.capacity));
        self.steps.set(0);
        engine.call_fn(&mut Scope::new(), &self.program, "place", arguments)
    }

    /// A returned value does not know its line, and neither do some errors. So this repeats the call step by step
    /// in Rhai's debugger, and gives the line of the last step.
    fn last_line_run(&self, size: u32, loads: &[u32]) -> Option<usize> {
        let last_line = Rc::new(Cell::new(None));
        let noted_line = Rc::clone(&last_line);
        let mut engine = sandbox::engine(&self.steps);
        engine.register_debugger(
            |_, debugger| debugger,
            move |_, event, _, _, position| {
                // The other events include the end of a function, which would give the line of its closing brace.
                if matches!(event, DebuggerEvent::Start | DebuggerEvent::Step) && position.line().is_some() {
                    noted_line.set(position.line());
                }
                Ok(DebuggerCommand::StepInto)
            },
        );
        let _ = self.call(&engine, size, loads);
        last_line.get()
    }
}

/// Names an answer that is not a bin.
fn describe(answer: &Dynamic) -> String {
    if answer.is_unit() { "nothing".into() } else { cut_to(&format!("{answer:?}"), QUOTED_CHARS) }
}

/// Rhai's own messages are clear, except those about the limits of the sandbox.
fn explain(error: &EvalAltResult) -> String {
    match error {
        EvalAltResult::ErrorTerminated(..) => {
            format!("The rule took over {} steps for one item. Does a loop never end?", sandbox::MOST_STEPS)
        }
        EvalAltResult::ErrorStackOverflow(_) => {
            format!("Functions called each other over {} levels deep.", sandbox::MOST_NESTED_CALLS)
        }
        EvalAltResult::ErrorDataTooLarge(..) => {
            format!("An array, a map or a string grew past {} entries.", sandbox::MOST_ENTRIES)
        }
        _ => {
            let message = error.to_string();
            sentence(message.strip_suffix(&format!(" ({})", error.position())).unwrap_or(&message))
        }
    }
}

fn sentence(message: &str) -> String {
    format!("{}.", cut_to(message, QUOTED_CHARS).trim_end_matches('.'))
}
