//! What a script may do. A script can come from a stranger's link, so it reaches nothing but its arguments.

use std::cell::Cell;
use std::rc::Rc;

use rhai::packages::{
    ArithmeticPackage, BasicArrayPackage, BasicFnPackage, BasicIteratorPackage, BasicMapPackage,
    BasicMathPackage, BasicStringPackage, LogicPackage, MoreStringPackage, Package,
};
use rhai::{Array, Dynamic, Engine, EvalAltResult, FnPtr, NativeCallContext};

/// For one item. A rule that looks at each bin once takes about a hundred steps.
pub const MOST_STEPS: u64 = 20_000;
pub const MOST_NESTED_CALLS: usize = 24;
/// For an array, a map or a string, with everything that is nested in it.
pub const MOST_ENTRIES: usize = 1_000;
/// Each `else if` of a chain, and each term of a sum, counts as a level.
pub const DEEPEST_EXPRESSION: usize = 200;

/// An engine with no clock, no files, no modules and no output. The engine counts its steps in `steps`, which the
/// caller sets to 0 before each item.
pub fn engine(steps: &Rc<Cell<u64>>) -> Engine {
    let mut engine = Engine::new_raw();
    // Rhai's standard package is not used, because it also holds `sleep`.
    ArithmeticPackage::new().register_into_engine(&mut engine);
    LogicPackage::new().register_into_engine(&mut engine);
    BasicMathPackage::new().register_into_engine(&mut engine);
    BasicIteratorPackage::new().register_into_engine(&mut engine);
    BasicFnPackage::new().register_into_engine(&mut engine);
    BasicArrayPackage::new().register_into_engine(&mut engine);
    BasicMapPackage::new().register_into_engine(&mut engine);
    BasicStringPackage::new().register_into_engine(&mut engine);
    MoreStringPackage::new().register_into_engine(&mut engine);
    engine.register_fn("dedup", dedup);
    // `curry` could build values of any size, since the limit on entries does not look inside a function.
    engine.disable_symbol("eval").disable_symbol("import").disable_symbol("curry");
    // Rhai's own limit on steps would forget those of a closure that `map` or `sort` has called.
    let steps = Rc::clone(steps);
    engine.on_progress(move |_| {
        steps.set(steps.get() + 1);
        (steps.get() > MOST_STEPS).then_some(Dynamic::UNIT)
    });
    engine
        .set_max_call_levels(MOST_NESTED_CALLS)
        .set_max_expr_depths(DEEPEST_EXPRESSION, DEEPEST_EXPRESSION)
        .set_max_array_size(MOST_ENTRIES)
        .set_max_map_size(MOST_ENTRIES)
        .set_max_string_size(MOST_ENTRIES);
    engine
}

/// Rhai's own `dedup` drops the errors of its comparer, and with them every limit above.
fn dedup(context: NativeCallContext, array: &mut Array, is_same: FnPtr) -> Result<(), Box<EvalAltResult>> {
    let mut kept = Array::new();
    for entry in array.iter() {
        let is_repeat = match kept.last() {
            Some(last) => is_same.call_within_context(&context, (last.clone(), entry.clone()))?,
            None => false,
        };
        if !is_repeat {
            kept.push(entry.clone());
        }
    }
    *array = kept;
    Ok(())
}
