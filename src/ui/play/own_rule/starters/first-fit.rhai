// Take the first bin that stays within a limit.
// If there is none, take bin 0.
fn place(size, loads, capacity) {
    let limit = capacity * 5 / 3;
    for bin in 0..loads.len() {
        if loads[bin] + size <= limit { return bin; }
    }
    0
}
