// Return a bin, counted from 0.
// This rule takes the emptiest bin.
fn place(size, loads, capacity) {
    let best = 0;
    for bin in 1..loads.len() {
        if loads[bin] < loads[best] { best = bin; }
    }
    best
}
