// Take the fullest bin that stays within a limit.
// If there is none, take the emptiest bin.
fn place(size, loads, capacity) {
    let limit = capacity * 3 / 2;
    let best = 0;
    for bin in 1..loads.len() {
        if loads[bin] < loads[best] { best = bin; }
    }
    for bin in 0..loads.len() {
        let fits = loads[bin] + size <= limit;
        if fits && loads[bin] > loads[best] { best = bin; }
    }
    best
}
