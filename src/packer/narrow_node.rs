//! Nodes of 16-bit and 32-bit loads, which are compared side by side.

use wide::{CmpGt, i16x16, i32x8};

use super::node::Node;
use crate::model::Ticks;

macro_rules! vector_node {
    ($load:ty, $vector:ty, $lanes:literal, $fitting:ident) => {
        /// One bit for each load that is at most `limit`.
        #[inline(always)]
        fn $fitting(node: &[$load; 32], limit: $load) -> u32 {
            let above = |loads: &[$load; $lanes]| <$vector>::new(*loads).cmp_gt(<$vector>::splat(limit));
            !node
                .as_chunks()
                .0
                .iter()
                .rfold(0, |bits, loads| bits << $lanes | above(loads).move_mask() as u32)
        }

        impl Node for [$load; 32] {
            type Load = $load;

            const FAN: usize = 32;
            const VACANT: Self = [<$load>::MAX; 32];

            #[inline(always)]
            fn narrow(ticks: Ticks) -> $load {
                ticks as $load
            }

            #[inline(always)]
            fn first_at_most(&self, limit: $load) -> Option<usize> {
                let bits = $fitting(self, limit);
                (bits != 0).then_some(bits.trailing_zeros() as usize)
            }

            #[inline(always)]
            fn last_at_most(&self, limit: $load) -> Option<usize> {
                $fitting(self, limit).checked_ilog2().map(|at| at as usize)
            }

            #[inline(always)]
            fn least(&self) -> $load {
                let vectors = self.as_chunks().0.iter().map(|&loads| <$vector>::new(loads));
                vectors.fold(<$vector>::splat(<$load>::MAX), <$vector>::min).reduce_min()
            }
        }
    };
}

vector_node!(i16, i16x16, 16, fitting_i16);
vector_node!(i32, i32x8, 8, fitting_i32);
