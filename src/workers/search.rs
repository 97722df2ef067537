//! The search for motor units: in the job's own worker, or spread over further ones.

use std::collections::{BTreeMap, VecDeque};

use futures::{StreamExt, channel::mpsc};
use myosyn_decomposition::{GroupResult, Progress, Run, Task, Unit};
use serde::{Deserialize, Serialize};
use wasm_bindgen::UnwrapThrowExt;

use super::{
    Role,
    helper::Helper,
    port::{self, Port},
    streaming,
};
use crate::{blobs, browser::now_ms};

const REPORT_PERIOD_MS: f64 = 150.0;

pub struct Search;

impl Role for Search {
    const NAME: &'static str = "search";
    type Request = Request;
    type Reply = Reply;
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// With a blob that holds a task. In the message itself it would be copied thrice.
    Begin,
    /// Does the next step of the task that was begun.
    Step,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(f32, Vec<Unit>),
    Stepped,
    Done(Box<GroupResult>),
}

pub(super) fn serve(port: Port) {
    let (replies, mut begun) = (port.clone(), None);
    let listener = port.listen(move |request, blobs| match (request, &mut begun) {
        (Request::Begin, begun) => {
            // Dying is how a worker says that it has run out of memory.
            let task: Task = blobs
                .first()
                .and_then(port::unpack)
                .expect_throw("memory for a task");
            *begun = Some((task, Run::default()));
        }
        (Request::Step, Some((task, run))) => {
            let result = run.step(task, &mut throttled(|reply| replies.send(&reply, &[])));
            replies.send(
                &result.map(Box::new).map_or(Reply::Stepped, Reply::Done),
                &[],
            );
        }
        (Request::Step, None) => {}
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

fn run_here(task: &Task, mut reply: impl FnMut(Reply)) {
    let result = task.run(&mut throttled(&mut reply));
    reply(Reply::Done(Box::new(result)));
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
            Reply::Stepped => return,
        };
        let fraction = states.iter().map(|state| state.0).sum::<f32>() / task_count as f32;
        report(
            fraction,
            states.iter().flat_map(|state| state.1.clone()).collect(),
        );
    };
    let mut waiting = tasks.enumerate();
    if worker_count.min(task_count) <= 1 {
        waiting.for_each(|(index, task)| run_here(&task, |reply| note(index, reply)));
        return results;
    }

    // More tasks are begun than may compute, and take turns, so that three keep two cores busy.
    let begun_count = worker_count + task_count % worker_count;
    let (sender, mut replies) = mpsc::unbounded();
    let (mut workers, mut queue) = (BTreeMap::<usize, Helper<Search>>::new(), VecDeque::new());
    loop {
        while workers.len() - queue.len() < worker_count
            && let Some(index) = queue.pop_front()
        {
            workers[&index].send(&Request::Step, &[]);
        }
        if workers.len() < begun_count
            && let Some((index, task)) = waiting.next()
        {
            let packed = blobs::resolve(&myosyn_app::worker::pack(&task));
            if !streaming::is_kept(&packed) {
                run_here(&task, |reply| note(index, reply));
                continue;
            }
            let sender = sender.clone();
            let worker =
                Helper::<Search>::start(move |reply, _| _ = sender.unbounded_send((index, reply)));
            worker.send(&Request::Begin, &[blobs::hold(packed)]);
            workers.insert(index, worker);
            queue.push_back(index);
            continue;
        }
        if workers.is_empty() {
            return results;
        }
        let (index, reply) = replies.select_next_some().await;
        match reply {
            Reply::Done(_) => drop(workers.remove(&index)),
            Reply::Stepped => queue.push_back(index),
            _ => {}
        }
        note(index, reply);
    }
}
