fn place(size, loads, capacity) {
    for limit in LIMITS {
        let best = -1;
        for (load, bin) in loads {
            if load + size <= limit && (best < 0 || load > loads[best]) { best = bin; }
        }
        if best >= 0 { return best; }
    }
    0
}
