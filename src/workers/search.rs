//! The search for motor units: in the job's own worker, and in further ones if there are cores.

use std::collections::{BTreeMap, VecDeque};

use futures::{StreamExt, channel::mpsc};
use gloo::timers::future::TimeoutFuture;
use myosyn_app::worker::{pack_task, unpack_task};
use myosyn_decomposition::{GroupResult, Progress, Run, Task, Unit};
use serde::{Deserialize, Serialize};
use wasm_bindgen::UnwrapThrowExt;

use super::{Role, helper::Helper, port::Port, streaming};
use crate::{blobs, browser::now_ms};

const REPORT_PERIOD_MS: f64 = 150.0;

pub struct Search;

impl Role for Search {
    const NAME: &'static str = "search";
    type Request = Request;
    type Reply = Reply;
}

/// With a blob that holds a task. In the message itself it would be copied thrice.
#[derive(Serialize, Deserialize)]
pub struct Request;

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(f32, Vec<Unit>),
    Done(Box<GroupResult>),
}

pub(super) fn serve(port: Port) {
    let replies = port.clone();
    let listener = port.listen(move |Request, blobs| {
        // Dying is how a worker says that it has run out of memory.
        let task: Task = blobs
            .first()
            .and_then(|blob| unpack_task(&streaming::bytes_of(&blobs::resolve(blob))?))
            .expect_throw("memory for a task");
        let result = task.run(&mut throttled(|reply| replies.send(&reply, &[])));
        replies.send(&Reply::Done(Box::new(result)), &[]);
    });
    listener.forget();
}

fn throttled(mut reply: impl FnMut(Reply)) -> impl FnMut(Progress<'_>) {
    let mut reported_ms = f64::NEG_INFINITY;
    move |progress| {
        if now_ms() - reported_ms >= REPORT_PERIOD_MS {
            reported_ms = now_ms();
            reply(Reply::Progress(progress.fraction, progress.units.to_vec()));
        }
    }
}

/// Runs every task and reports the share done and the units so far.
pub(super) async fn run(
    tasks: impl ExactSizeIterator<Item = Task>,
    worker_count: usize,
    mut report: impl FnMut(f32, Vec<Unit>),
) -> Vec<GroupResult> {
    let task_count = tasks.len();
    let mut states = vec![(0.0, Vec::new()); task_count];
    let mut results = Vec::new();
    let mut note = |index: usize, reply: Reply| {
        states[index] = match reply {
            Reply::Progress(fraction, units) => (fraction, units),
            Reply::Done(result) => (1.0, results.push_mut(*result).units().to_vec()),
        };
        let fraction = states.iter().map(|state| state.0).sum::<f32>() / task_count as f32;
        report(
            fraction,
            states.iter().flat_map(|state| state.1.clone()).collect(),
        );
    };
    // This worker takes its share, in memory that it has anyway. Each helper takes one task after
    // another, and is stopped when none is left, since a worker never gives memory back.
    let (sender, mut replies) = mpsc::unbounded();
    let start = |number: usize| {
        let sender = sender.clone();
        Helper::<Search>::start(move |reply, _| _ = sender.unbounded_send((number, reply)))
    };
    let mut idle: Vec<_> = (1..worker_count.min(task_count))
        .map(|number| (number, start(number)))
        .collect();
    let (mut waiting, mut busy, mut own) = (tasks.enumerate(), BTreeMap::new(), VecDeque::new());
    loop {
        // The last task waits for this worker, which would need memory for it beside its own.
        let kept_count = usize::from(!own.is_empty());
        idle.truncate(waiting.len().saturating_sub(kept_count));
        for ((number, helper), (index, mut task)) in idle.drain(..).zip(&mut waiting) {
            let packed = blobs::resolve(&pack_task(&mut task));
            if streaming::is_kept(&packed) {
                helper.send(&Request, &[blobs::hold(packed)]);
                busy.insert(number, (index, helper));
            } else {
                own.push_back((index, task, Run::default()));
            }
        }
        if own.is_empty() {
            own.extend(
                waiting
                    .next()
                    .map(|(index, task)| (index, task, Run::default())),
            );
        }
        let mut heard = Vec::new();
        match own.front_mut() {
            Some((index, task, run)) => {
                let result = run.step(task, &mut throttled(|reply| note(*index, reply)));
                if let Some(result) = result {
                    note(*index, Reply::Done(Box::new(result)));
                    own.pop_front();
                }
                if !busy.is_empty() {
                    // Lets the helpers' messages in.
                    TimeoutFuture::new(0).await;
                }
            }
            None if busy.is_empty() => return results,
            None => heard.push(replies.select_next_some().await),
        }
        heard.extend(std::iter::from_fn(|| replies.try_recv().ok()));
        for (number, reply) in heard {
            let index = busy[&number].0;
            if matches!(reply, Reply::Done(_)) {
                idle.extend(busy.remove(&number).map(|(_, helper)| (number, helper)));
            }
            note(index, reply);
        }
    }
}
