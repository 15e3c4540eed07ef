//! The source of Evasive calls the three bins A, B and C. Which bin has which role can change during a run.

pub const A: usize = 0;
pub const B: usize = 1;
pub const C: usize = 2;

/// The bin that has each role. For example, `roles[B] == 0` says that bin 0 has the role B.
pub type Roles = [usize; 3];

/// Every way to give the roles to the bins. Where several would do, the earliest one wins.
pub const ALL_ASSIGNMENTS: [Roles; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
