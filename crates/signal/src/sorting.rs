//! One sorting routine for every type and order.
//!
//! The standard library's is compiled anew for each, which came to a thirtieth of the site's
//! download. Sorts that are run for every packet or peak still use it.

use std::cmp::Ordering;

/// Stable sorts, like the standard library's.
pub trait Sort<T> {
    /// As `sort_by`.
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// As `sort_by_key`.
    fn order_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    /// As `sort`.
    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Sort<T> for [T] {
    fn order_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &mut |a, b| compare(&self[a], &self[b]));
        for (index, other) in swaps.into_iter().enumerate() {
            self.swap(index, other);
        }
    }
}

/// For each index in turn, the one to swap it with.
#[inline(never)]
fn swaps(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    let (mut item_at, mut index_of): (Vec<usize>, Vec<usize>) =
        (0..count).map(|index| (index, index)).unzip();
    for (index, source) in sources.iter_mut().enumerate() {
        *source = index_of[*source];
        item_at[*source] = item_at[index];
        index_of[item_at[index]] = *source;
    }
    sources
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_list_of_six_keys_comes_out_as_from_the_standard_sort() {
        for code in 0..6_usize.pow(6) {
            let mut own: Vec<_> = (0..6)
                .map(|digit| (code / 6_usize.pow(digit) % 6, digit))
                .collect();
            let mut standard = own.clone();
            own.order_by_key(|(key, _)| *key);
            standard.sort_by_key(|(key, _)| *key);
            assert_eq!(own, standard);
        }
    }
}
