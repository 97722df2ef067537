//! Giving a named movement the same label in everyone's finding, since each file numbers its words anew.

use std::collections::{BTreeMap, BTreeSet};

use myosyn_signal::{Meaning, MotionNames, name_key};

use crate::{Finding, Person};

fn words(names: &MotionNames) -> impl Iterator<Item = (u16, &str)> {
    (names.iter()).filter(|&(label, _)| label > 0 && names.word(label).is_some())
}

fn movements(person: &Person) -> Vec<u16> {
    let grasps = person.grasps().unwrap_or_default().iter();
    let counted = person
        .capacity()
        .into_iter()
        .flat_map(|each| &each.movements);
    grasps
        .map(|grasp| grasp.movement)
        .chain(counted.copied())
        .collect()
}

/// The label in `common` with this name, or else with its meaning where each side has only one such.
fn counterpart(name: &str, own: &MotionNames, common: &MotionNames) -> Option<u16> {
    let (key, meaning) = (name_key(name), Meaning::of(name));
    let only = |names: &MotionNames| {
        let mut alike = words(names).filter(|(_, other)| Meaning::of(other) == meaning);
        Some(alike.next().filter(|_| alike.next().is_none())?.0)
    };
    let same = words(common).find(|(_, other)| name_key(other) == key);
    (same.map(|(label, _)| label)).or_else(|| meaning.and(only(own)).and(only(common)))
}

/// A movement keeps the label of the first person who names it. Those without a name keep their numbers.
pub(crate) fn align(people: &mut [Person]) {
    let (mut common, all) = (MotionNames::default(), people.iter().flat_map(movements));
    let mut spare = all.max().unwrap_or(0)..u16::MAX;
    for person in people {
        let (own, earlier, mut changes) =
            (person.motion_names.clone(), common.clone(), BTreeMap::new());
        for (label, name) in words(&own) {
            let found = counterpart(name, &own, &earlier).unwrap_or_else(|| {
                let is_free = |label: &u16| common.get(*label).is_none();
                let free = [label]
                    .into_iter()
                    .chain(spare.by_ref().map(|each| each + 1))
                    .find(is_free);
                let free = free.unwrap_or(label);
                common.set(free, name);
                free
            });
            changes.insert(label, found);
        }
        let new_label = |label: u16| changes.get(&label).copied().unwrap_or(label);
        let labels = movements(person);
        // Beside movements without a name, two could end up as one.
        if BTreeSet::from_iter(labels.iter().copied().map(new_label)).len() == labels.len() {
            relabel(person, &new_label);
        }
    }
}

fn relabel(person: &mut Person, new_label: &dyn Fn(u16) -> u16) {
    for (label, name) in std::mem::take(&mut person.motion_names).iter() {
        person.motion_names.set(new_label(label), name);
    }
    let change = |label: &mut u16| *label = new_label(*label);
    match &mut person.finding {
        Finding::Grasps(grasps) => grasps
            .iter_mut()
            .for_each(|grasp| change(&mut grasp.movement)),
        Finding::Capacity(capacity) => {
            let suggested = capacity
                .suggestion
                .iter_mut()
                .flat_map(|each| &mut each.movements);
            capacity
                .movements
                .iter_mut()
                .chain(suggested)
                .for_each(change);
            if let Some(confusion) = &mut capacity.confusion {
                confusion.relabel(new_label);
            }
        }
        Finding::MotorNeurons(_) | Finding::Synergies(_) => {}
    }
}
